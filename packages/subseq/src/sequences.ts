export * from '@subseq/core/sequences';
