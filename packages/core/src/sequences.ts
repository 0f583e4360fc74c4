export { containsInOrder, containsInOrderAsync } from './sequences/contains.js';
export { contiguousSubsequences, foldSubsequences, subsequences } from './sequences/enumerate.js';
