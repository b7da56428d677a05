//! Swaps where the solution moves a hole, reads whole groups, and pairs with two stacks.

pub trait Heap<T: Ord + Copy> {
    fn new() -> Self;

    fn insert(&mut self, item: T);

    fn least(&mut self) -> Option<T>;
}

#[repr(align(64))]
pub struct Group<T>(pub [T; 4]);

pub struct FourAryHeap<T> {
    pub groups: Vec<Group<T>>,
    pub len: usize,
}

pub fn place(index: usize) -> (usize, usize) {
    match index {
        0 => (0, 3),
        _ => ((index - 1) / 4 + 1, (index - 1) % 4),
    }
}

impl<T: Copy> FourAryHeap<T> {
    pub fn get(&self, index: usize) -> T {
        assert!(index < self.len, "index {index} is past the end of a heap of {}", self.len);
        let (group, slot) = place(index);
        self.groups[group].0[slot]
    }

    pub fn set(&mut self, index: usize, item: T) {
        assert!(index < self.len, "index {index} is past the end of a heap of {}", self.len);
        let (group, slot) = place(index);
        self.groups[group].0[slot] = item;
    }

    pub fn push(&mut self, item: T) {
        if place(self.len).0 == self.groups.len() {
            self.groups.push(Group([item; 4]));
        }
        self.len += 1;
        self.set(self.len - 1, item);
    }

    pub fn pop(&mut self) -> Option<T> {
        let last = self.get(self.len.checked_sub(1)?);
        self.len -= 1;
        Some(last)
    }
}

impl<T: Ord + Copy> Heap<T> for FourAryHeap<T> {
    fn new() -> Self {
        Self { groups: Vec::new(), len: 0 }
    }

    fn insert(&mut self, item: T) {
        self.push(item);
        let mut index = self.len - 1;
        while index != 0 && self.get(index) <= self.get((index - 1) / 4) {
            let parent = (index - 1) / 4;
            self.set(index, self.get(parent));
            self.set(parent, item);
            index = parent;
        }
    }

    fn least(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        let root = self.get(0);
        self.set(0, self.get(self.len - 1));
        self.pop();
        let mut index = 0;
        while 4 * index + 1 < self.len {
            let in_use = self.groups[index + 1].0.iter().zip(4 * index + 1..self.len);
            let (&lowest, child) = in_use.min()?;
            if lowest > self.get(index) {
                break;
            }
            self.set(child, self.get(index));
            self.set(index, lowest);
            index = child;
        }
        Some(root)
    }
}

pub struct Node<T> {
    pub item: T,
    pub children: Vec<Node<T>>,
}

pub fn link<T: Ord>(a: Node<T>, b: Node<T>) -> Node<T> {
    let (mut parent, child) = if a.item <= b.item { (a, b) } else { (b, a) };
    parent.children.push(child);
    parent
}

pub fn pair_up<T: Ord>(trees: Vec<Node<T>>) -> Option<Node<T>> {
    let (mut trees, mut pairs) = (trees, Vec::new());
    while trees.len() >= 2 {
        pairs.push(link(trees.pop()?, trees.pop()?));
    }
    let mut whole = trees.pop().or_else(|| pairs.pop())?;
    while let Some(pair) = pairs.pop() {
        whole = link(pair, whole);
    }
    Some(whole)
}

pub struct PairingHeap<T> {
    pub root: Option<Node<T>>,
}

impl<T: Ord + Copy> Heap<T> for PairingHeap<T> {
    fn new() -> Self {
        Self { root: None }
    }

    fn insert(&mut self, item: T) {
        self.root = pair_up(
            self.root.take().into_iter().chain([Node { item, children: vec![] }]).collect(),
        );
    }

    fn least(&mut self) -> Option<T> {
        self.root.take().map(|Node { item, children }| {
            self.root = pair_up(children);
            item
        })
    }
}

impl<T> Drop for PairingHeap<T> {
    fn drop(&mut self) {
        let mut pending = Vec::from_iter(self.root.take());
        while let Some(node) = pending.pop() {
            pending.extend(node.children);
        }
    }
}

pub struct BinomialHeap<T> {
    trees: Vec<Option<Node<T>>>,
}

impl<T: Ord> BinomialHeap<T> {
    fn add(&mut self, mut tree: Node<T>) {
        for place in &mut self.trees[tree.children.len()..] {
            match place.take() {
                Some(same_size) => tree = link(same_size, tree),
                None => {
                    *place = Some(tree);
                    return;
                }
            }
        }
        self.trees.push(Some(tree));
    }
}

impl<T: Ord + Copy> Heap<T> for BinomialHeap<T> {
    fn new() -> Self {
        Self { trees: Vec::new() }
    }

    fn insert(&mut self, item: T) {
        self.add(Node { item, children: Vec::new() });
    }

    fn least(&mut self) -> Option<T> {
        let taken = self.trees.iter_mut().filter(|place| place.is_some());
        let root = taken.min_by_key(|place| place.as_ref().map(|tree| tree.item))?.take()?;
        for child in root.children {
            self.add(child);
        }
        Some(root.item)
    }
}

pub fn build_tree<H: Heap<(u64, usize)>>(weights: &[u64]) -> Vec<[usize; 2]> {
    let mut heap = H::new();
    for (leaf, &weight) in weights.iter().enumerate() {
        heap.insert((weight, leaf));
    }
    let mut merges = Vec::new();
    while let (Some(left), Some(right)) = (heap.least(), heap.least()) {
        heap.insert((left.0 + right.0, weights.len() + merges.len()));
        merges.push([left.1, right.1]);
    }
    merges
}
