/** Graphviz is larger than the rest of the page, so it is a file of its own that loads only to draw. */

export { instance } from "@viz-js/viz";
