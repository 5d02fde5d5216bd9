//! Any block code, given by its codewords or by a generator matrix.
