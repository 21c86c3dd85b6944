//! Encodings, and the lines of batch files.

use std::io::{self, BufReader, Read};

use icm::text::{Lines, decode, read_matrix};
use icm::{Error, Result, limits};

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let mut files = Vec::new();
    for text in [text, &marked] {
        files.push(text.as_bytes().to_vec());
        files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    files.push(marked.chars().map(u32::from).flat_map(u32::to_le_bytes).collect());
    files.push(marked.chars().map(u32::from).flat_map(u32::to_be_bytes).collect());
    files
}

fn lines(bytes: &[u8], capacity: usize) -> Vec<Result<String>> {
    Lines::new(BufReader::with_capacity(capacity, bytes)).map(io::Result::unwrap).collect()
}

#[test]
fn every_encoding_gives_the_same_lines() {
    for (text, expected) in [
        ("", &[][..]),
        ("5", &["5"]),
        ("\n", &[""]),
        ("\r\n\nx\n", &["", "", "x"]),
        ("−5 𝑥²\r\n\r\nĊ\rlast", &["−5 𝑥²", "", "Ċ", "last"]),
        ("Матрица\n1 2\n", &["Матрица", "1 2"]),
    ] {
        let expected: Vec<Result<String>> = expected.iter().map(|line| Ok(line.to_string())).collect();
        for file in encodings(text) {
            assert_eq!(decode(&file).as_deref(), Ok(text), "{file:?}");
            for capacity in [1, 3, 8192] {
                assert_eq!(lines(&file, capacity), expected, "{file:?} in pieces of {capacity}");
            }
        }
    }
}

#[test]
fn undecodable_bytes_never_change_a_number() {
    for file in [&b"# caf\xe9\n1 2\n3 4 # \xff"[..], b"Matrice n\xb0 1\n1 2\n3 4"] {
        assert_eq!(read_matrix(&decode(file).unwrap()).unwrap().to_string(), "[[1, 2], [3, 4]]");
    }
    for (file, place) in [
        (&b"1 2\r\n\x963 4"[..], "line 2:"),
        (b"1 2\n3 4\n5\x00 6\n", "line 3:"),
        (b"\xff\xfe1\x00\n\x002", "line 2:"),
        (b"\xff\xfe1\x00\x00\xd8", "line 1:"),
    ] {
        assert!(
            matches!(decode(file), Err(Error::BadInput(message)) if message.starts_with(place)),
            "{file:?}"
        );
    }
}

#[test]
fn a_bad_line_does_not_end_the_batch() {
    let file = [b"first\n\xff\n", &vec![b'1'; limits::TEXT_BYTES + 9][..], b"\r\nlast"].concat();
    let lines = lines(&file, 8192);
    assert_eq!((lines.len(), lines[0].as_deref(), lines[3].as_deref()), (4, Ok("first"), Ok("last")));
    assert!(matches!(&lines[1], Err(Error::BadInput(message)) if message.starts_with("line 2")));
    assert!(matches!(&lines[2], Err(Error::LimitReached(message)) if message.starts_with("line 3")));
}

#[test]
fn a_line_is_yielded_before_more_input_is_asked_for() {
    struct Silent;
    impl Read for Silent {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::WouldBlock.into())
        }
    }
    for text in ["\n", "x\n", "x\r"] {
        for file in encodings(text) {
            let mut lines = Lines::new(BufReader::with_capacity(1, file.chain(Silent)));
            assert_eq!(lines.next().unwrap().unwrap().as_deref(), Ok(text.trim()), "{file:?}");
            assert!(lines.next().unwrap().is_err());
        }
    }
}
