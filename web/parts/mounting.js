// The words for how an axis is mounted, and for how the ends of its screw are held.

import { english } from "../core/text.js";

export const ORIENTATIONS = { horizontal: english("Horizontal"), vertical: english("Vertical"), wall: english("Wall") };

export const END_FIXINGS = {
  "fixed-fixed": english("Fixed and fixed"),
  "fixed-supported": english("Fixed and supported"),
  "supported-supported": english("Supported and supported"),
  "fixed-free": english("Fixed and free"),
};
