export * from '@subseq/core/spellings';
