use huffman::classic::{chains, counts, tree};
use pretty_assertions::assert_eq;

use crate::{EXAMPLE, Folder, GZIP_FILE, text};

const BYTE_FORMATS: [(&str, &str); 4] =
    [("blocks", "hfb"), ("tree", "huff"), ("counts", "huf"), ("chains", "hf")];

#[test]
fn the_extension_is_added_and_removed_and_the_input_is_kept() {
    for (format, extension) in BYTE_FORMATS {
        let folder = Folder::new();
        folder.ok(&format!("compress message --format {format}"));
        std::fs::remove_file(folder.path("message")).unwrap();
        folder.ok(&format!("decompress message.{extension}"));
        assert_eq!(folder.text("message"), EXAMPLE);
        assert_eq!(folder.names(), ["message".to_owned(), format!("message.{extension}")]);
    }
}

#[test]
fn the_format_goes_by_the_flag_then_the_name_then_blocks() {
    let folder = Folder::new();
    let message = EXAMPLE.as_bytes();
    for (rest, expected) in [
        ("a.huff", tree::compress(message).unwrap()),
        ("b.HUF", counts::compress(message).unwrap()),
        ("c.huff --format chains", chains::compress(message).unwrap()),
        ("d.bin", huffman::compress(message)),
    ] {
        folder.ok(&format!("c message {rest}"));
        assert_eq!(folder.read(rest.split(' ').next().unwrap()), expected, "{rest}");
    }
}

#[test]
fn a_blocks_file_is_known_under_any_name_and_a_classic_one_is_not() {
    let folder = Folder::new();
    folder.ok("c message misnamed.huff --format blocks");
    assert_eq!(folder.ok("d misnamed.huff -"), EXAMPLE);
    folder.refuses("d misnamed.huff", "misnamed.huff: there is no .hfb to remove");

    folder.ok("c message classic --format tree");
    folder.refuses("d classic out", "give --format");
    assert_eq!(folder.ok("d classic - --format tree"), EXAMPLE);
}

#[test]
fn a_gzip_file_is_called_one_under_any_name() {
    let folder = Folder::new();
    for name in ["a.gz", "a", "a.hfb", "a.huff", "a.huf", "a.hf"] {
        folder.write(name, GZIP_FILE);
        for line in [format!("d {name} out"), format!("verify {name}")] {
            folder.refuses(&line, "a gzip file, which huff does not read: open it with `gzip -d`");
        }
    }
    let piped = folder.run("d -", GZIP_FILE);
    assert_eq!((piped.status.code(), piped.stdout.len()), (Some(1), 0));
    assert!(text(piped.stderr).contains("standard input: is a gzip file"));
}

#[test]
fn a_file_that_only_looks_like_gzip_still_opens() {
    let folder = Folder::new();
    folder.ok("c message blocks.gz");
    assert_eq!(folder.ok("d blocks.gz -"), EXAMPLE);

    folder.write("encoded.bin", &GZIP_FILE[..3]);
    folder.write("code_table.txt", "0 0\n1 1\n");
    assert_eq!(
        folder.ok("d encoded.bin - --count 24").replace('\n', ""),
        "000111111000101100001000"
    );
}

#[test]
fn edge_cases_round_trip_through_pipes() {
    let folder = Folder::new();
    for (format, _) in BYTE_FORMATS {
        for message in [vec![], vec![b'a'], vec![0; 9], (1..=255).collect()] {
            let file = folder.pipe(&format!("c - --format {format}"), &message);
            assert_eq!(folder.pipe(&format!("d - --format {format}"), &file), message);
        }
    }
    assert_eq!(folder.names(), ["message"]);
}

#[test]
fn a_pipe_too_long_for_memory_is_spooled() {
    let folder = Folder::new();
    let message = vec![b'x'; (1 << 20) + 1];
    assert_eq!(folder.pipe("c - --format tree", &message), b"1048577\xbc\x00");
}

#[test]
fn both_directions_log_the_same_text() {
    let folder = Folder::new();
    folder.write("long", EXAMPLE.repeat(20));
    for (_, extension) in BYTE_FORMATS {
        let written = folder.log(&format!("c long long.{extension} verbose"));
        assert_eq!(folder.log(&format!("d -v long.{extension} -")), written);
        assert!(written.contains("' ' 140\n"), "{written}");
    }
    folder.write("short", "abb");
    let expected = "\
counts: 3 symbols
  symbol  count
  'a'         1
  'b'         2
tree:
3
├─ 0: 'a' 1
└─ 1: 'b' 2
codes: 3 bits
  symbol  code
  'a'     0
  'b'     1
";
    assert_eq!(folder.log("c -v short short.huf"), expected);
}

#[test]
fn verify_goes_on_past_a_bad_file_and_writes_nothing() {
    let folder = Folder::new();
    folder.ok("c message good.hfb");
    folder.ok("c message good.huff");
    folder.write("cut.huff", &folder.read("good.huff")[..30]);
    folder.refuses("verify good.hfb cut.huff", "cut.huff: the file ends after");
    assert_eq!(
        text(folder.run("verify good.hfb missing good.huff", b"").stdout),
        "good.hfb: ok (blocks format, checksums match)\ngood.huff: ok (tree format, no checksum)\n"
    );
}

#[test]
fn output_is_bounded() {
    let folder = Folder::new();
    folder.write("bomb.huff", b"999999999999999\xbc\x00");
    folder.refuses("d bomb.huff", "limit of 1073741824 bytes; if you trust it, raise --max-output");
    folder.refuses("verify bomb.huff --max-output 1.5G", "limit of 1610612736 bytes");
    folder.refuses("verify bomb.huff --max-output 2kB", "limit of 2000 bytes");
    folder.refuses("verify bomb.huff --max-output lots", "expected a number of bytes");
    for (_, extension) in BYTE_FORMATS {
        folder.ok(&format!("c message m.{extension}"));
        folder.refuses(&format!("d m.{extension} --max-output 35"), "limit of 35 bytes");
        assert_eq!(folder.ok(&format!("d m.{extension} - --max-output 36")), EXAMPLE);
    }
}

#[test]
fn mistakes_on_the_command_line_are_named() {
    let folder = Folder::new();
    folder.ok("c message");
    folder.write("all", (0..=255).collect::<Vec<u8>>());
    for (line, cause) in [
        ("c missing", "huff: missing: "),
        ("c .", "is a folder"),
        ("c message . -f", "is a folder"),
        ("c message nowhere/out", "cannot write nowhere/out: "),
        ("c message nowhere/", "cannot write nowhere/: "),
        ("c message a b", "only the word `verbose`"),
        ("c message a --threads 0", "--threads"),
        ("c message a --table t", "--table is for the table format"),
        ("d message.hfb a --count 3", "--count is for the table format"),
        ("c all all.hf", "all: this format holds at most 255 distinct symbols"),
        ("explain \u{1b}[2J", r"huff: \u{1b}[2J: "),
    ] {
        folder.refuses(line, cause);
    }
}
