//! PNG and JPEG. They are decoded here because a browser's canvas alters the values.

use std::io::Cursor;

use jpeg_decoder::{CodingProcess, PixelFormat};

use super::orientation::upright;
use super::shrink::{fitted, shrink};
use super::{FileError, Input, PIXEL_LIMIT, SIDE_LIMIT};
use crate::input::text::grouped;
use crate::media::{Media, Picture};

pub fn png(bytes: &[u8]) -> Result<Input, FileError> {
    const DAMAGED: FileError = FileError::Damaged("PNG picture");
    let mut decoder = png::Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let header = decoder.read_header_info().map_err(|_| DAMAGED)?;
    let (width, height, deep) = (header.width, header.height, header.bit_depth == png::BitDepth::Sixteen);
    // Deflate shrinks data 1,032 times at the very most.
    if pixel_count(width, height)? * header.bits_per_pixel() as u64 > 1032 * 8 * bytes.len() as u64 {
        return Err(DAMAGED);
    }
    let mut reader = decoder.read_info().map_err(|_| DAMAGED)?;
    let mut buffer = vec![0; reader.output_buffer_size().ok_or(DAMAGED)?];
    let frame = reader.next_frame(&mut buffer).map_err(|_| DAMAGED)?;
    let (size, channels) = ((frame.width as usize, frame.height as usize), frame.color_type.samples());
    let picture = shrink(size, fitted(size), |index| match buffer[index * channels..][..channels] {
        [grey, opacity] => [over_white(grey, opacity); 3],
        [red, green, blue] => [red, green, blue],
        [red, green, blue, opacity] => [red, green, blue].map(|level| over_white(level, opacity)),
        _ => [buffer[index]; 3],
    });
    let clear = channels % 2 == 0 && buffer.chunks_exact(channels).any(|pixel| pixel[channels - 1] < 255);
    let notes = [
        deep.then(|| "Each 16-bit value is cut to its top 8 bits.".into()),
        clear.then(|| "Its transparent parts are laid over white.".into()),
    ];
    Ok(finish(picture, size, reader.info().exif_metadata.as_deref(), notes))
}

pub fn jpeg(bytes: &[u8]) -> Result<Input, FileError> {
    const DAMAGED: FileError = FileError::Damaged("JPEG picture");
    const RARE: FileError = FileError::Unsupported("Save it as an ordinary JPEG, or as a PNG.");
    let fault = |error| if matches!(error, jpeg_decoder::Error::Unsupported(_)) { RARE } else { DAMAGED };
    let mut decoder = jpeg_decoder::Decoder::new(bytes);
    decoder.read_info().map_err(fault)?;
    let header = decoder.info().ok_or(DAMAGED)?;
    // A block of 64 pixels takes a bit at the very least.
    if pixel_count(header.width.into(), header.height.into())? > 64 * 8 * bytes.len() as u64 {
        return Err(DAMAGED);
    }
    if header.coding_process == CodingProcess::Lossless || header.pixel_format == PixelFormat::L16 {
        return Err(RARE);
    }
    // The decoder can halve a photograph up to three times for nothing, by leaving out fine detail.
    let (width, height) = decoder.scale(SIDE_LIMIT as u16, SIDE_LIMIT as u16).map_err(fault)?;
    let buffer = decoder.decode().map_err(fault)?;
    let (decoded, channels) = ((usize::from(width), usize::from(height)), header.pixel_format.pixel_bytes());
    if buffer.len() != decoded.0 * decoded.1 * channels {
        return Err(DAMAGED);
    }
    let size = (header.width.into(), header.height.into());
    let picture = shrink(decoded, fitted(size), |index| match buffer[index * channels..][..channels] {
        [red, green, blue] => [red, green, blue],
        [cyan, magenta, yellow, black] => [cyan, magenta, yellow].map(|ink| product(255 - ink, 255 - black)),
        _ => [buffer[index]; 3],
    });
    Ok(finish(picture, size, decoder.exif_data(), [None, None]))
}

fn pixel_count(width: u32, height: u32) -> Result<u64, FileError> {
    let count = u64::from(width) * u64::from(height);
    if count > PIXEL_LIMIT { Err(FileError::TooManyPixels { width, height }) } else { Ok(count) }
}

/// The product of two shares of 255.
fn product(first: u8, second: u8) -> u8 {
    ((u32::from(first) * u32::from(second) + 127) / 255) as u8
}

fn over_white(level: u8, opacity: u8) -> u8 {
    255 - product(255 - level, opacity)
}

fn finish(stored: Picture, size: (usize, usize), exif: Option<&[u8]>, notes: [Option<String>; 2]) -> Input {
    let (scaled, stored_width) = (fitted(size) != size, stored.width);
    let picture = upright(stored, exif.unwrap_or_default());
    let (width, height) = if picture.width == stored_width { size } else { (size.1, size.0) };
    let scaling = scaled.then(|| {
        let [width, height, across, down] =
            [width, height, picture.width, picture.height].map(|side| grouped(side as u64));
        format!("The picture is scaled down from {width} × {height} to {across} × {down} pixels.")
    });
    Input::new(Media::Picture(picture), [scaling].into_iter().chain(notes))
}
