/** In percent of a position's size. Pages and messages take their figures from here. */
export const MARGIN_PERCENT = {
  /** The equity that a new position needs: any short, and with `allowMargin` any position. */
  initial: 50,
  /** The equity below which positions are closed by force. */
  maintenanceOfLongs: 25,
  maintenanceOfShorts: 30,
} as const;

/** A player is warned once a move of this many percent against every position would bring a call. */
export const WARNING_MOVE_PERCENT = 10;
