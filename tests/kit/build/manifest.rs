//! Finds changes to an exercise's Cargo.toml that an answer could come to depend on.
//!
//! It reads line by line, because a TOML crate would lengthen every exercise's first build.

/// Returns the end of a sentence for each way in which `exercise` allows more than `solution` does.
pub fn changes(exercise: &str, solution: &str) -> Vec<String> {
    if solution.is_empty() {
        return Vec::new();
    }
    let allowed = dependencies(solution);
    let added = dependencies(exercise).into_iter().filter(|name| !allowed.contains(name));
    let mut changes: Vec<_> = added.map(|name| format!("adds the crate `{name}`")).collect();

    let has = |setting: &str| lines(exercise).any(|line| line.replace(' ', "") == setting);
    if !has("unsafe_code=\"forbid\"") {
        changes.push("no longer forbids `unsafe`".to_owned());
    }
    if !has("edition.workspace=true") {
        changes.push("has an edition of its own".to_owned());
    }
    changes
}

/// Returns the crates that the library can use when no feature is on.
fn dependencies(manifest: &str) -> Vec<&str> {
    let mut names = Vec::new();
    let mut is_in_dependencies = false;
    for line in lines(manifest) {
        if let Some(table) = line.strip_prefix('[') {
            let mut keys =
                table.trim_end_matches(']').split('.').skip_while(|key| *key != "dependencies");
            let (dependencies, name) = (keys.next(), keys.next());
            is_in_dependencies = dependencies.is_some() && name.is_none();
            names.extend(name);
        } else if is_in_dependencies && line.contains('=') && !line.contains("optional = true") {
            names.extend(line.split(['=', '.', ' ']).next());
        }
    }
    names
}

fn lines(manifest: &str) -> impl Iterator<Item = &str> {
    manifest.lines().filter_map(|line| Some(line.split('#').next()?.trim()))
}
