export { findClosest, type ClosestOptions } from './gnu/find-closest.js';
export { findSuggestions, type SmartOptions } from './smart/smart.lazy.js';
export type { Suggestion } from './smart/suggestion.js';
