## Chapters

information = Information
codes = Codes
optimal-codes = Optimal codes
compression = Compression
error-control = Error control
ciphers = Ciphers
teach = Teach
