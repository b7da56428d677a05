//! Grades for reading in a terminal.

use huffman::shared::text::printable;

use crate::grade::intake::Class;
use crate::grade::result::Graded;

/// Lists every check of every chapter that ran.
pub fn of_one(result: &Graded<'_>) -> String {
    let mut text = format!("{}\n\n", printable(&result.submission.name));
    for graded in result.chapters.iter().filter(|_| result.unreadable.is_none()) {
        let (chapter, state) = (graded.chapter, graded.assessment.state());
        text += &format!(
            "{:>3}/{:<3} {}: {}\n",
            or_dash(result.has_a_mark_for(graded).then(|| graded.points())),
            chapter.full_points(),
            chapter.folder,
            state.words()
        );
        if !graded.assessment.checks().is_empty() {
            text.extend(
                graded
                    .checks()
                    .map(|(name, points, full)| format!("{points:9}/{full:<2} {name}\n")),
            );
        }
        let broken = graded.broken_rules();
        if !broken.is_empty() {
            text += &format!("        style points lost for: {}\n", broken.join(", "));
        }
    }
    text += &format!("\n{}\n", summary(result));
    text.extend(result.remarks().iter().map(|remark| format!("Note: {}\n", printable(remark))));
    text + &conditions(result) + "\n"
}

/// Gives each submission a row, and each chapter a column.
pub struct ClassTable {
    width: usize,
    remarks: String,
    conditions: String,
}

impl ClassTable {
    pub fn new(class: &Class) -> Self {
        let widths = class.submissions.iter().map(|it| printable(&it.name).chars().count());
        Self {
            width: widths.fold("submission".len(), usize::max),
            remarks: String::new(),
            conditions: String::new(),
        }
    }

    pub fn row(&mut self, result: &Graded<'_>, with_header: bool) -> String {
        let (name, width, mut text) =
            (printable(&result.submission.name), self.width, String::new());
        self.remarks.extend(
            result.remarks().iter().map(|remark| format!("{name}: {}\n", printable(remark))),
        );
        if with_header {
            self.conditions = conditions(result);
            text += &format!("{:width$}", "submission");
            text.extend(
                result.chapters.iter().map(|graded| format!(" {:>3}", &graded.chapter.folder[..2])),
            );
            text += "   points  percent  grade    style\n";
        }
        text += &format!("{name:width$}");
        let marks = result
            .chapters
            .iter()
            .map(|graded| result.has_a_mark_for(graded).then(|| graded.points()));
        text.extend(marks.map(|mark| format!(" {:>3}", or_dash(mark))));
        let points = format!(
            "{}/{}",
            or_dash(result.has_points().then(|| result.points())),
            result.full_points()
        );
        let style = format!(
            "{}/{}",
            or_dash(result.style_points().map(|it| format!("{it:.1}"))),
            result.full_style_points()
        );
        text + &format!(
            " {points:>8} {:>8}  {:5} {style:>8}\n",
            result.percent_shown(),
            printable(result.grade())
        )
    }

    pub fn end(&self, summary: &str) -> String {
        let gap = if self.remarks.is_empty() { "" } else { "\n" };
        format!("\n{}{gap}{summary}{}\n", self.remarks, self.conditions)
    }
}

pub fn summary(result: &Graded<'_>) -> String {
    let (points, full) = (result.points(), result.full_points());
    if !result.has_points() {
        return "This could not be graded, so it has no mark yet.".to_owned();
    } else if !result.problems().is_empty() {
        return format!(
            "Points so far: {points} of {full}. A chapter could not be graded, so there is no grade yet."
        );
    }
    let style =
        result.style_points().map(|it| format!("{it:.1} of {}", result.full_style_points()));
    format!(
        "Points: {points} of {full} ({}%). Grade: {}. Style, scored apart: {}.",
        result.percent_shown(),
        printable(result.grade()),
        style.as_deref().unwrap_or("not judged")
    )
}

fn or_dash(mark: Option<impl ToString>) -> String {
    mark.map_or("-".to_owned(), |mark| mark.to_string())
}

fn conditions(result: &Graded<'_>) -> String {
    format!("Graded with seed {} and {}.", result.seed, result.rust_version)
}
