// The members of `Format`. Each takes an address and gives an asset that also loads the files it refers to.
export {};
