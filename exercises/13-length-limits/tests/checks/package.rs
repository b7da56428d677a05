use kit::{Advise, Failure, Outcome};

use super::rows::{EXACT_WEIGHTS, Row, listing};
use crate::answer::{Item, package};

pub fn pairs_neighbours() -> Outcome {
    let test = |row: &Row| if row.0.len().is_multiple_of(2) { is_packed(row) } else { Ok(()) };
    kit::for_all(Row::random, test).and_then(|()| kit::for_each([Row::long()], test)).advise(
        "Each item goes into one package. A package weighs as much as both of its items, and \
        lists all of their symbols, repeats too.",
    )?;
    kit::for_each([Row(Vec::new())], test).advise("A row with no items gives no packages.")?;
    kit::for_each([Row(Row::heavy().0[..4].to_vec())], test).advise(EXACT_WEIGHTS)
}

pub fn drops_an_odd_item() -> Outcome {
    kit::for_all(Row::random, |row| if row.0.len() % 2 == 1 { is_packed(row) } else { Ok(()) })
        .advise("The last item has no partner. Alone it is worth only half a package, so drop it.")
}

pub fn packs_a_row_of_the_worked_example() -> Outcome {
    let Row(row) = Row::of_the_worked_example();
    kit::snapshot(
        "a row with the weights 1, 2, 3, 4, 6, 8, 10, 15 and 23",
        || listing(&package(&row)),
        || listing(&expected_packages(&row)),
    )
    .advise(
        "A package weighs as much as both of its items, and lists all of their symbols. An item \
         with no partner is dropped.",
    )
}

fn is_packed(Row(row): &Row) -> Outcome {
    let (yours, expected) = (listing(&package(row)), listing(&expected_packages(row)));
    if yours == expected {
        return Ok(());
    }
    Err(Failure::new("These are not the right packages.")
        .side_by_side(&yours, &expected)
        .context("The row:", &listing(row)))
}

fn expected_packages(row: &[Item]) -> Vec<Item> {
    let pack = |pair: &[Item]| Item {
        weight: pair.iter().map(|item| item.weight).sum(),
        symbols: pair.iter().flat_map(|item| item.symbols.clone()).collect(),
    };
    row.chunks_exact(2).map(pack).collect()
}
