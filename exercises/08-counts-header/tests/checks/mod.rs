mod compress;
mod decompress;
mod headers;
mod long;
mod padding;
mod read_header;
mod write_header;

kit::chapter! {
    "08-counts-header";
    padding::completes_the_last_byte => "Counting the padding",
    padding::handles_no_codes_and_huge_counts => "Counting the padding",
    padding::pads_four_messages => "Counting the padding",
    write_header::lays_out_each_field => "The layout",
    write_header::lays_out_the_running_example => "The layout",
    write_header::refuses_a_count_past_i32 => "The layout",
    compress::handles_empty_and_one_symbol => "The layout",
    compress::writes_the_same_bytes_as_huff => "The same tree twice",
    compress::writes_four_files => "The layout",
    read_header::reads_any_header => "Trust nothing",
    read_header::sorts_the_entries => "The same tree twice",
    read_header::refuses_a_cut_header => "Trust nothing",
    read_header::refuses_impossible_fields => "Trust nothing",
    read_header::takes_four_files_apart => "The layout",
    decompress::opens_the_files_of_huff => "The same tree twice",
    decompress::keeps_to_the_limit => "Trust nothing",
    decompress::refuses_codes_that_do_not_match => "Trust nothing",
    decompress::survives_any_damage => "Trust nothing",
    decompress::opens_four_files => "The same tree twice",
    [probes: compress::keeps_pace, decompress::keeps_pace]
}
