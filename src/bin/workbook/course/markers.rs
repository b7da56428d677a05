//! Derives an exercise's stub from two kinds of comment in its solution.
//!
//! - `// stub: CODE` lines take the place of the rest of the block that they stand in.
//! - `// solution only` leaves out the item after it.
//!
//! Both rely on rustfmt's indentation to find where a block or an item ends.

const REPLACEMENT: &str = "// stub: ";
const SOLUTION_ONLY: &str = "// solution only";

/// Returns the file that the learner starts from.
pub fn stub_of(solution: &str) -> String {
    let mut stub: Vec<String> = Vec::new();
    let mut lines = solution.lines().peekable();
    while let Some(line) = lines.next() {
        let depth = indentation(line);
        if line.trim() == SOLUTION_ONLY {
            lines.find(|line| indentation(line) == depth && ends_an_item(line));
            if stub.last().is_some_and(String::is_empty)
                && lines.peek().is_none_or(|next| ends_a_run(next, depth))
            {
                stub.pop();
            }
        } else if line.trim_start().starts_with(REPLACEMENT) {
            stub.push(line.replacen(REPLACEMENT, "", 1));
            if !lines.peek().is_some_and(|next| next.trim_start().starts_with(REPLACEMENT)) {
                while lines.next_if(|line| line.is_empty() || indentation(line) >= depth).is_some()
                {
                }
            }
        } else {
            stub.push(line.to_owned());
        }
    }
    stub.join("\n") + "\n"
}

/// Returns the solution as a learner would have written it.
pub fn without_markers(solution: &str) -> String {
    let is_marker =
        |line: &str| line.trim() == SOLUTION_ONLY || line.trim_start().starts_with(REPLACEMENT);
    solution.lines().filter(|line| !is_marker(line)).flat_map(|line| [line, "\n"]).collect()
}

pub fn indentation(line: &str) -> usize {
    line.len() - line.trim_start().len()
}

/// Returns whether `line`, indented like the item's first line, is its last.
pub fn ends_an_item(line: &str) -> bool {
    !line.trim_start().starts_with("//") && line.ends_with(['}', ';', ','])
}

/// Returns whether a blank line before `next` would be one too many.
fn ends_a_run(next: &str, depth: usize) -> bool {
    next.is_empty() || indentation(next) < depth
}
