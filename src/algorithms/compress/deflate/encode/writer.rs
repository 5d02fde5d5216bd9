//! Fields packed into bytes from the lowest bit.

pub struct Writer {
    bytes: Vec<u8>,
    /// Its low `waiting` bits, fewer than 8, are not yet in `bytes`.
    buffer: u64,
    waiting: u32,
}

impl Writer {
    pub fn after(bytes: Vec<u8>) -> Self {
        Self { bytes, buffer: 0, waiting: 0 }
    }

    /// Up to 56 bits. Copying all eight bytes and cutting back is the quickest way.
    #[inline(always)]
    pub fn write(&mut self, value: u64, width: u32) {
        self.buffer |= value << self.waiting;
        self.waiting += width;
        let length = self.bytes.len() + self.waiting as usize / 8;
        self.bytes.extend_from_slice(&self.buffer.to_le_bytes());
        self.bytes.truncate(length);
        self.buffer >>= self.waiting & !7;
        self.waiting %= 8;
    }

    /// Zeros fill the byte before them.
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        self.write(0, (8 - self.waiting) % 8);
        self.bytes.extend_from_slice(bytes);
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.write_bytes(&[]);
        self.bytes
    }
}
