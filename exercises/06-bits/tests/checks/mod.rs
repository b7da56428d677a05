mod align;
mod finish;
mod place;
mod read_bit;
mod read_bits;
mod reading;
mod streams;
mod write_bit;
mod write_bits;
mod writing;

kit::chapter! {
    "06-bits";
    place::counts_down_for_msb_first => "Places",
    write_bit::sends_each_full_byte => "Filling a byte",
    write_bit::copes_with_any_stream => "Streams",
    write_bit::keeps_nothing_that_it_sent => "Streams",
    write_bit::fills_two_bytes => "Filling a byte",
    write_bits::writes_any_number => "Whole numbers",
    write_bits::handles_0_and_64_bits => "Whole numbers",
    align::pads_the_writer_with_zeros => "The last byte",
    finish::writes_the_last_byte => "The last byte",
    finish::flushes_and_reports_errors => "The last byte",
    finish::packs_the_running_example => "The last byte",
    read_bit::unpacks_each_byte => "Reading",
    read_bit::copes_with_any_stream => "Reading",
    read_bit::takes_only_what_it_needs => "Reading",
    read_bit::unpacks_one_byte_and_ends => "Reading",
    read_bits::reads_any_number => "Reading",
    read_bits::handles_0_and_64_bits => "Reading",
    align::skips_the_readers_padding => "Reading",
    align::moves_to_the_next_byte => "Reading",
    place::counts_up_for_lsb_first => "The other order",
    place::lists_a_byte_in_both_orders => "The other order",
    write_bits::works_lsb_first => "The other order",
    write_bits::packs_two_numbers_in_both_orders => "The other order",
    read_bits::works_lsb_first => "The other order",
    read_bits::unpacks_two_numbers_in_both_orders => "The other order",
}
