//! The one list of labs.

/// Hands the labs, in the order of the course, to a macro: each one's chapter, folder and type.
#[macro_export]
macro_rules! with_labs {
    ($receiver:ident) => {
        $receiver! {
            home channel Channel,
            information entropy Entropy,
            information joint Joint,
            information capacity Capacity,
            information markov Markov,
            codes classic Classic,
            codes prefix Prefix,
            codes kraft Kraft,
            optimal_codes shannon Shannon,
            optimal_codes fano Fano,
            optimal_codes huffman Huffman,
            compression words Words,
            compression lz78 Lz78,
            compression lzw Lzw,
            compression predict Predict,
            compression quantise Quantise,
            compression compare Compare,
            compression prufer Prufer,
            in_use arithmetic Arithmetic,
            in_use adaptive_huffman AdaptiveHuffman,
            in_use lz77 Lz77,
            in_use deflate Deflate,
            error_control hamming Hamming,
            error_control block Block,
            error_control rates Rates,
            error_control checkdigit CheckDigit,
            error_control crc Crc,
            error_control reed_solomon ReedSolomon,
            algebra linear Linear,
            algebra bounds Bounds,
            algebra field FiniteField,
            algebra cyclic Cyclic,
            algebra lfsr Lfsr,
            algebra modular Modular,
            limit convolutional Convolutional,
            limit ldpc Ldpc,
            ciphers caesar Caesar,
            ciphers vigenere Vigenere,
            ciphers rsa Rsa,
            ciphers diffie_hellman DiffieHellman,
            ciphers enigma Enigma,
            ciphers blockcipher BlockCipher,
            teach sheet Sheet,
        }
    };
}
