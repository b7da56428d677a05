//! Cuts a stub into pieces for the book, which cannot include the exercise itself: the learner edits that.

use crate::course::markers::{ends_an_item, indentation};

/// Returns each public item of `stub` between mdBook anchors: `name`, or `Type-name` for a method.
pub fn with_anchors(stub: &str) -> String {
    let lines: Vec<&str> = stub.lines().collect();
    let mut excerpts = String::new();
    let mut owner = "";
    for (index, line) in lines.iter().enumerate() {
        let depth = indentation(line);
        if line.starts_with("impl") {
            owner = implemented_type(line);
        } else if line.starts_with('}') {
            owner = "";
        }
        let Some(name) = item_name(line.trim_start(), !owner.is_empty()) else { continue };

        let is_preamble =
            |line: &&&str| ["///", "#["].iter().any(|start| line.trim_start().starts_with(start));
        let first = index - lines[..index].iter().rev().take_while(is_preamble).count();
        // A constant that rustfmt has wrapped ends on an indented line.
        let is_last = |line: &&str| match lines[index].ends_with('=') {
            true => line.ends_with(';'),
            false => indentation(line) == depth && ends_an_item(line),
        };
        let length = lines[index..].iter().position(is_last);
        let item = &lines[first..=index + length.unwrap_or(0)];

        let anchor = if depth == 0 { name.to_owned() } else { format!("{owner}-{name}") };
        let text: String = item
            .iter()
            .filter(|line| line.trim() != "#[rustfmt::skip]")
            .flat_map(|line| [line.get(depth..).unwrap_or(""), "\n"])
            .collect();
        excerpts += &format!("// ANCHOR: {anchor}\n{text}// ANCHOR_END: {anchor}\n");
    }
    excerpts
}

fn item_name(line: &str, in_impl: bool) -> Option<&str> {
    let declaration = line.strip_prefix("pub ").or(in_impl.then_some(line))?;
    let kinds = ["fn ", "const fn ", "struct ", "enum ", "type ", "trait ", "const ", "static "];
    kinds.iter().find_map(|kind| declaration.strip_prefix(kind)).map(leading_name)
}

/// Returns `Queue` for `impl<T: Ord> Default for Queue<T> {`.
fn implemented_type(line: &str) -> &str {
    let mut depth = 0;
    let end_of_generics = line.find(|character| {
        depth += i32::from(character == '<') - i32::from(character == '>');
        depth == 0 && character == ' '
    });
    let rest = line[end_of_generics.unwrap_or(0)..].trim_start();
    leading_name(rest.split_once(" for ").map_or(rest, |(_, implementor)| implementor))
}

fn leading_name(text: &str) -> &str {
    text.split(|character: char| !character.is_alphanumeric() && character != '_')
        .next()
        .unwrap_or(text)
}
