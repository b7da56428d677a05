mod compress;
mod decompress;
mod long;
mod parts;
mod read_codes;
mod read_length;
mod read_tree;
mod write_codes;
mod write_tree;

kit::chapter! {
    "07-tree-header";
    write_tree::writes_in_post_order => "Writing the tree",
    write_tree::writes_any_shape => "Writing the tree",
    write_tree::spells_three_trees => "Writing the tree",
    write_codes::writes_each_path => "The whole file",
    write_codes::handles_the_shortest_and_longest_paths => "The whole file",
    write_codes::spells_three_messages => "The whole file",
    compress::handles_empty_and_one_symbol => "The whole file",
    compress::writes_files_that_huff_opens => "The whole file",
    compress::writes_the_same_bytes_as_huff => "The whole file",
    compress::writes_the_running_example => "The whole file",
    read_length::splits_off_the_digits => "Reading it back",
    read_length::refuses_what_is_no_length => "Reading it back",
    read_length::splits_three_files => "Reading it back",
    read_tree::rebuilds_any_tree => "A stack of trees",
    read_tree::refuses_a_damaged_tree => "Files that lie",
    read_tree::rebuilds_three_trees => "A stack of trees",
    read_codes::stops_after_the_length => "Reading it back",
    read_codes::refuses_too_few_bytes_and_too_many => "Files that lie",
    read_codes::restores_three_messages => "Reading it back",
    decompress::opens_the_files_of_huff => "Reading it back",
    decompress::handles_empty_and_odd_files => "Reading it back",
    decompress::keeps_to_the_limit => "Files that lie",
    decompress::survives_any_damage => "Files that lie",
    decompress::opens_three_files => "Reading it back",
    [probes:
        write_codes::keeps_pace,
        compress::keeps_pace,
        read_length::keeps_pace,
        read_codes::keeps_pace,
        decompress::keeps_pace,
    ]
}
