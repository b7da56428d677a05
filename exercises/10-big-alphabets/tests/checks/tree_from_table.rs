use kit::{Advise, Codes, Failure, Outcome, show};

use super::tables;
use crate::answer::{Link, TableError, tree_from_table};

const ADVICE: &str = "Start each code at the root. Every bit but the last leads to a branch, \
    which you add if it is missing. The last bit leads to the value. Links that no code uses \
    stay missing.";

pub fn leads_each_code_to_its_value() -> Outcome {
    let edges = ["", "0", "1 0", "0 10 11", "101"].map(Codes::parse);
    kit::for_each(edges, is_right).advise(ADVICE)?;
    kit::on("the empty table", || {
        let root = tree_from_table(&[].into()).map(|tree| tree.first().copied());
        kit::expect_eq("The root should have no links.", root, Ok(Some([Link::Missing; 2])))
    })
    .advise(ADVICE)?;
    kit::for_all(Codes::prefix_free, is_right).advise(ADVICE)
}

pub fn refuses_what_is_no_prefix_code() -> Outcome {
    let is_refused = |codes: &Codes| {
        let yours = tree_from_table(&tables::table(codes)).err();
        if !codes.has_a_clash() && !codes.0.contains(&Vec::new()) {
            return Ok(());
        }
        kit::expect_eq(
            "This is no prefix code, so it should give an error.",
            yours,
            Some(TableError::NotPrefixFree),
        )
    };
    for (codes, advice) in [
        (
            "0 01",
            "A value on the way to the end of a code means that a shorter code starts this one.",
        ),
        (
            "01 0",
            "The last link of a code must be missing. A branch there means that this code starts \
             a longer one.",
        ),
        (
            "10 10",
            "The last link of a code must be missing. A value there means that two codes are \
             equal.",
        ),
        ("-", "An empty code has no last bit to hang its value on."),
        ("0 - 1", "An empty code has no last bit to hang its value on. Refuse it wherever it is."),
    ] {
        kit::for_each([Codes::parse(codes)], is_refused).advise(advice)?;
    }
    kit::for_all(Codes::clashing, is_refused)
        .advise("Refuse a value on the way, and anything but a missing link at the end.")
}

pub fn takes_a_very_long_code() -> Outcome {
    let code = |length: usize| [true, false, false].repeat(length)[..length].to_vec();
    kit::up_to(65_540, |length| {
        kit::on_a_small_stack(
            &format!("the code 0 and a code of {} bits", show::number(length)),
            || {
                let table = tables::table(&Codes(vec![vec![false], code(length)]));
                let tree = tree_from_table(&table).map_err(is_a_prefix_code)?;
                table.iter().try_for_each(|(&value, code)| {
                    let end = tables::follow(&tree, code);
                    kit::expect_eq("A code does not lead to its value.", end, Link::Value(value))
                })
            },
        )
    })
    .and_then(|()| {
        kit::on("two codes of 300 bits that differ only in the last", || {
            is_right(&Codes([false, true].map(|last| [code(299), vec![last]].concat()).into()))
        })
    })
    .and_then(|()| {
        [[299, 300], [300, 299], [300, 300]].into_iter().try_for_each(|[first, second]| {
            kit::on(
                &format!("codes of {first} and {second} bits, where one starts the other"),
                || {
                    let yours =
                        tree_from_table(&tables::table(&Codes(vec![code(first), code(second)])));
                    kit::expect_eq(
                        "This is no prefix code.",
                        yours.err(),
                        Some(TableError::NotPrefixFree),
                    )
                },
            )
        })
    })
    .advise(
        "A code may be of any length, and does not fit an integer. Follow it a bit at a time, \
         and keep the index of a branch as a usize.",
    )
}

pub fn lists_the_ways_through_a_small_tree() -> Outcome {
    // The numbers of the branches are the answer's choice, so only the ways are shown.
    let table = tables::table(&Codes::parse("0 110 1110 10"));
    let ways = || match tree_from_table(&table).map(|tree| tables::read_back(&tree)) {
        Ok(Ok(found)) => {
            found.iter().map(|(value, code)| format!("{value} {}\n", show::bits(code))).collect()
        }
        Ok(Err(_)) => "branches that are not a tree".to_owned(),
        Err(error) => format!("Err({error:?})"),
    };
    kit::snapshot("a table of four codes, shown as each value and the way to it", ways, || {
        tables::listed(&table)
    })
    .advise(ADVICE)
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("codes", 10_000, |count| {
        let table = tables::of_one_length(count, 17);
        move || tree_from_table(&table)
    })
    .advise(
        "Follow each code once, and change the tree in place. That walk finds every clash, so do \
         not compare the codes with each other.",
    )
}

fn is_a_prefix_code(error: TableError) -> Failure {
    Failure::new(format!("This is a prefix code, but you returned {error:?}."))
}

fn is_right(codes: &Codes) -> Outcome {
    let table = tables::table(codes);
    let tree = tree_from_table(&table).map_err(is_a_prefix_code)?;
    let found = tables::read_back(&tree)?;
    if found.iter().map(|(value, code)| (value, code)).eq(&table) {
        return Ok(());
    }
    let yours: String =
        found.iter().map(|(value, code)| format!("{value} {}\n", show::bits(code))).collect();
    Err(Failure::new("Here is each value in your tree, and the way to it.")
        .side_by_side(&yours, &tables::listed(&table)))
}
