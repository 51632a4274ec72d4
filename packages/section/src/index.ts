export { BurinError } from "@burin/foundation";
export { createSection, type Section, type SectionOptions } from "./section.js";
