import { config } from "zod/v4/core";
import { ignoreSecondPresses } from "@/lib/client/browser/second-press";

// Before any schema is made: zod would try eval, which the Content-Security-Policy reports.
config({ jitless: true });

ignoreSecondPresses();
