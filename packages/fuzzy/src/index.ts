export { findClosest, type ClosestOptions } from './gnu/find-closest.js';
export type { MemoryIndex, MemoryIndexOptions, SuggestOptions } from './smart/memory.js';
export { findSuggestions, indexMemory, type SmartOptions } from './smart/smart.lazy.js';
export type { Suggestion } from './smart/suggestion.js';
