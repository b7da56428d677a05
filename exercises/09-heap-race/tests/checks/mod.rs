mod build_tree;
mod calls;
mod four_ary_insert;
mod four_ary_least;
mod large;
mod nodes;
mod pair_up;
mod pairing_insert;
mod pairing_least;
mod place;

kit::chapter! {
    "09-heap-race";
    place::lays_out_the_first_groups => "Lining up",
    place::keeps_siblings_in_one_cache_line => "Lining up",
    four_ary_insert::keeps_the_invariant => "Four children",
    four_ary_insert::compares_along_one_path => "Four children",
    four_ary_insert::keeps_the_lowest_at_the_root => "Four children",
    four_ary_least::gives_none_when_empty => "Four children",
    four_ary_least::gives_the_lowest_first => "Four children",
    four_ary_least::compares_along_one_path => "Four children",
    four_ary_least::empties_a_heap_of_six => "Four children",
    pair_up::keeps_every_item => "The pairing heap",
    pair_up::makes_two_passes => "The pairing heap",
    pair_up::does_not_recurse => "Deep trees",
    pair_up::draws_four_results => "The pairing heap",
    pairing_insert::keeps_the_invariant => "The pairing heap",
    pairing_insert::compares_once => "The pairing heap",
    pairing_insert::keeps_the_lowest_at_the_root => "The pairing heap",
    pairing_least::gives_the_lowest_first => "The pairing heap",
    pairing_least::compares_little_on_average => "The pairing heap",
    pairing_least::handles_a_deep_tree => "Deep trees",
    pairing_least::empties_a_heap_of_six => "The pairing heap",
    build_tree::merges_abracadabra => "One trait, many heaps",
    build_tree::is_the_same_with_every_heap => "One trait, many heaps",
    [probes:
        four_ary_insert::keeps_pace,
        four_ary_least::keeps_pace,
        pair_up::keeps_pace,
        pairing_insert::keeps_pace,
        pairing_least::keeps_pace,
    ]
}

/// The size at which comparisons are counted: a full 4-ary heap of 6 levels.
const MANY: u64 = 1365;

/// A full 4-ary heap of 9 levels, whose indices do not fit 16 bits.
const LARGE: usize = 87_381;

/// Eight steps at four comparisons each, three times over.
const COMPARISONS_WHEN_LARGE: u64 = 96;

/// Five steps at four comparisons each, three times over.
const COMPARISONS_PER_CALL: u64 = 60;

/// More than a small stack has room for, at one call each.
const DEEP: usize = 20_000;
