//! Examples that the book includes, and that need a crate.

use ptree::item::StringItem;

#[test]
fn a_string_item_draws_as_a_tree() {
    // ANCHOR: string_item
    let apple = StringItem { text: "apple".to_string(), children: vec![] };
    let pear = StringItem { text: "pear".to_string(), children: vec![] };
    let fruit = StringItem { text: "fruit".to_string(), children: vec![apple, pear] };
    // ANCHOR_END: string_item

    let mut drawing = Vec::new();
    ptree::write_tree_with(&fruit, &mut drawing, &Default::default()).unwrap();
    assert_eq!(String::from_utf8(drawing).unwrap(), "fruit\n├─ apple\n└─ pear\n");
}
