use super::Figures;
use super::canvas::{Canvas, Point, Tone};

const HEAP: [u32; 6] = [2, 5, 3, 9, 6, 4];

pub fn figures() -> Figures {
    vec![("heap.svg", tree_and_array()), ("sift-up.svg", sift_up()), ("sift-down.svg", sift_down())]
}

fn tree_and_array() -> String {
    let mut canvas = Canvas::new(560.0, 160.0);
    let tone = |index| match index {
        1 => Tone::Orange,
        3 | 4 => Tone::Blue,
        _ => Tone::Plain,
    };
    draw_tree(&mut canvas, (10.0, 22.0), 240.0, &HEAP, &tone);
    canvas.cells(
        (300.0, 50.0),
        40.0,
        HEAP.iter().enumerate().map(|(index, value)| (value.to_string(), tone(index))),
    );
    for index in 0..HEAP.len() {
        canvas.code((320.0 + 40.0 * index as f64, 38.0), &index.to_string(), Tone::Muted);
    }
    canvas.label_to((294.0, 38.0), "index", Tone::Muted);
    canvas.bracket((420.0, 500.0), 84.0, "the children of index 1", Tone::Blue);
    canvas.finish("The heap 2, 5, 3, 9, 6, 4 as a tree and as an array. The children of index 1 are at 3 and 4.")
}

fn sift_up() -> String {
    let mut heap = [&HEAP[..], &[1]].concat();
    let mut index = heap.len() - 1;
    let mut frames = vec![(heap.clone(), index, "add 1 at the end".to_owned())];
    while index > 0 && heap[index] < heap[(index - 1) / 2] {
        let parent = (index - 1) / 2;
        heap.swap(index, parent);
        frames.push((heap.clone(), parent, format!("swap with {}", heap[index])));
        index = parent;
    }
    film(&frames).finish("Inserting 1: it starts as the last leaf, and swaps with its parent twice to become the root.")
}

fn sift_down() -> String {
    let mut heap = vec![1, 5, 2, 9, 6, 4, 7];
    let mut frames = vec![];
    let root = heap.swap_remove(0);
    let mut index = 0;
    frames.push((heap.clone(), index, format!("{root} leaves; {} fills the gap", heap[0])));
    while let Some(child) = (2 * index + 1..heap.len()).take(2).min_by_key(|&child| heap[child]) {
        if heap[index] <= heap[child] {
            break;
        }
        heap.swap(index, child);
        frames.push((heap.clone(), child, format!("swap with {}", heap[index])));
        index = child;
    }
    film(&frames).finish("Removing the root: the last entry, 7, takes its place and swaps with its lower child twice.")
}

/// Draws each heap, the index that is moving, and a caption.
fn film(frames: &[(Vec<u32>, usize, String)]) -> Canvas {
    let mut canvas = Canvas::new(200.0 * frames.len() as f64, 215.0);
    for (frame, (heap, moving, caption)) in frames.iter().enumerate() {
        let left = 200.0 * frame as f64 + 10.0;
        let tone = |index| if index == *moving { Tone::Orange } else { Tone::Plain };
        draw_tree(&mut canvas, (left, 20.0), 180.0, heap, &tone);
        let cells = heap.iter().enumerate().map(|(index, value)| (value.to_string(), tone(index)));
        canvas.cells((left + 90.0 - 12.0 * heap.len() as f64, 152.0), 24.0, cells);
        canvas.label((left + 90.0, 198.0), caption, Tone::Plain);
    }
    canvas
}

fn draw_tree(
    canvas: &mut Canvas,
    (left, top): Point,
    width: f64,
    heap: &[u32],
    tone: &dyn Fn(usize) -> Tone,
) {
    let place = |index: usize| {
        let level = (index + 1).ilog2();
        let across = ((index + 1 - (1 << level)) as f64 + 0.5) / f64::from(1 << level);
        (left + width * across, top + 50.0 * f64::from(level))
    };
    for index in 1..heap.len() {
        canvas.line(&[place((index - 1) / 2), place(index)], Tone::Muted);
    }
    for (index, value) in heap.iter().enumerate() {
        canvas.circle(place(index), 15.0, tone(index));
        canvas.code(place(index), &value.to_string(), Tone::Plain);
    }
}
