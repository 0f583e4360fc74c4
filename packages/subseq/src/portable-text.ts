export * from '@subseq/core/text';
