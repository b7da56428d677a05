//! Shows the learner's result beside the expected one, in a few lines.

use pretty_assertions::StrComparison;

use crate::show;

const STACKED_LINES: usize = 6;
const STACKED_WIDTH: usize = 64;
const COLUMN_LINES: usize = 11;
const COLUMN_WIDTH: usize = 36;

pub(crate) fn stacked(yours: &str, expected: &str) -> String {
    let (yours, expected) = (show::printable(yours), show::printable(expected));
    let (yours, expected) = (lines(&yours), lines(&expected));
    let row = common_prefix(&yours, &expected);
    let chars = |lines: &[&str]| lines.get(row).map_or(Vec::new(), |line| line.chars().collect());
    let column = common_prefix(&chars(&yours), &chars(&expected));

    let first_column = if column + 12 > STACKED_WIDTH { column - STACKED_WIDTH / 2 } else { 0 };
    let crop = |lines: &[&str]| {
        let rows = window(lines, row.saturating_sub(2), STACKED_LINES);
        rows.iter().map(|line| crop_line(line, first_column)).collect::<Vec<_>>().join("\n")
    };
    let diff = StrComparison::new(&crop(&yours), &crop(&expected)).to_string();
    // The first line is a legend for `<` and `>`, which the labels make needless.
    diff.lines().skip(1).map(label).collect::<Vec<_>>().join("\n")
}

pub(crate) fn side_by_side(yours: &str, expected: &str) -> String {
    let (left, right) = (show::printable(yours), show::printable(expected));
    let (left, right) = (lines(&left), lines(&right));
    let row = common_prefix(&left, &right);
    let first_row =
        if left.len().max(right.len()) > COLUMN_LINES { row.saturating_sub(3) } else { 0 };
    let left = [vec!["yours"], window(&left, first_row, COLUMN_LINES)].concat();
    let right = [vec!["expected"], window(&right, first_row, COLUMN_LINES)].concat();

    let widest = |lines: &[&str]| lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
    if widest(&left).max(widest(&right)) > COLUMN_WIDTH {
        return stacked(yours, expected);
    }
    let width = widest(&left) + 4;
    let rows = (0..left.len().max(right.len())).map(|row| {
        let line =
            format!("{:width$}{}", left.get(row).unwrap_or(&""), right.get(row).unwrap_or(&""));
        line.trim_end().to_owned()
    });
    rows.collect::<Vec<_>>().join("\n")
}

fn lines(text: &str) -> Vec<&str> {
    if text.is_empty() { vec!["(nothing)"] } else { text.lines().collect() }
}

fn common_prefix<T: PartialEq>(a: &[T], b: &[T]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

fn window<'a>(lines: &[&'a str], first: usize, most: usize) -> Vec<&'a str> {
    let mut shown = if first > 0 { vec!["..."] } else { Vec::new() };
    shown.extend(lines.iter().skip(first).take(most));
    if lines.len() > first + most {
        shown.push("...");
    }
    shown
}

fn crop_line(line: &str, first_column: usize) -> String {
    let rest: String = line.chars().skip(first_column).collect();
    format!(
        "{}{}",
        if first_column > 0 { "..." } else { "" },
        show::shortened(&rest, STACKED_WIDTH)
    )
}

/// Replaces the sign that starts a line of a diff, which may stand after a colour code.
fn label(line: &str) -> String {
    let sign = line.find(['<', '>', ' ']).unwrap_or(line.len());
    let label = match line.get(sign..=sign) {
        Some("<") => "   yours",
        Some(">") => "expected",
        _ => "        ",
    };
    format!("{}{label} | {}", &line[..sign], line.get(sign + 1..).unwrap_or(""))
}

#[cfg(test)]
mod tests {
    use super::*;
    use huffman::shared::text::without_colour;

    #[test]
    fn a_long_line_is_cut_around_the_difference() {
        let (yours, expected) = (format!("{}1", "0".repeat(500)), format!("{}2", "0".repeat(500)));
        let zeros = "0".repeat(32);
        assert_eq!(
            without_colour(&stacked(&yours, &expected)),
            format!("   yours | ...{zeros}1\nexpected | ...{zeros}2")
        );
    }

    #[test]
    fn a_tall_drawing_starts_near_the_difference() {
        let same = "x\n".repeat(40);
        assert_eq!(
            side_by_side(&format!("{same}a"), &format!("{same}b")),
            "yours    expected\n...      ...\nx        x\nx        x\nx        x\na        b"
        );
    }

    #[test]
    fn control_characters_in_an_answer_are_escaped() {
        assert!(without_colour(&stacked("\x1b[2J", "")).contains("\\u{1b}[2J"));
    }
}
