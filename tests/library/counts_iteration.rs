use huffman::Counts;

#[test]
fn counts_iterate_by_ascending_symbol_borrowed_or_owned() {
    let counts = Counts::of(b"banana");
    let expected = [(b'a', 3), (b'b', 1), (b'n', 2)];
    assert!((&counts).into_iter().eq(&expected));
    assert!(counts.clone().into_iter().eq(expected));
    assert_eq!(Counts::from_weights(counts.clone()).unwrap(), counts);
    assert_eq!(Counts::<u8>::of(&[]).into_iter().next(), None);
}
