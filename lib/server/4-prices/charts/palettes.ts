/** The colours of app/globals.css, which a picture on another site cannot read. */
export const PALETTES = {
  light: {
    surface: "#ffffff",
    line: "#e2e5eb",
    ink: "#131722",
    muted: "#565f70",
    accent: "#2450d8",
    gain: "#08743f",
    loss: "#bd232b",
    warn: "#7a4d00",
  },
  dark: {
    surface: "#151922",
    line: "#282f3d",
    ink: "#e9ecf2",
    muted: "#9ea8ba",
    accent: "#8aa8ff",
    gain: "#45cf8c",
    loss: "#ff8589",
    warn: "#f2c261",
  },
};
export type Palette = typeof PALETTES.light;
