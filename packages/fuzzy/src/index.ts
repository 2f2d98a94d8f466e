export { findClosest, type ClosestOptions } from './gnu/find-closest.js';
