## Chapters

information = Information
codes = Codes
optimal-codes = Optimal codes
compression = Compression
in-use = Real compressors
error-control = Error control
algebra = Algebraic codes
limit = Towards the limit
ciphers = Ciphers
teach = Teach
