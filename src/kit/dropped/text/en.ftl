## The lab

packed-by-huffman = This file was packed with Huffman’s code.
packed-by-lz78 = This file was packed with LZ78.
packed-by-words = This file was packed with a dictionary of words.
packed-by-lzw = This file was packed with LZW.
packed-by-arithmetic = This file was packed by arithmetic coding.
packed-by-deflate = This file was packed by gzip, with DEFLATE.
# $kind is such as “a PNG picture”.
no-such-kind = This is { $kind }, and this lab takes no such file.
no-such-file = This lab takes no such file.
mark-left-out = Its byte-order mark was left out, so the text is 3 bytes shorter than the file.
converted = It was converted from UTF-16 to UTF-8, so the text’s bytes are not those of the file.
unpack = Unpack it
of-converted-text = Sizes and checksums here are those of the converted text.
use-own-bytes = Use the file’s own bytes
