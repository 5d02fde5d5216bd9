title = DEFLATE
names = gzip; zip; PNG; zlib; Inflate
