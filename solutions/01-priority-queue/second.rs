//! A recursive heap of tuples that counts from 1, and compares with `<` and then `==`.

pub struct PriorityQueue<P, T> {
    slots: Vec<(P, usize, T)>,
    arrivals: usize,
}

impl<P: Ord, T> PriorityQueue<P, T> {
    pub fn new() -> Self {
        Self { slots: vec![], arrivals: 0 }
    }

    pub fn len(&self) -> usize {
        self.slots.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn insert(&mut self, priority: P, item: T) {
        self.arrivals += 1;
        self.slots.push((priority, self.arrivals, item));
        self.rise(self.len());
    }

    pub fn least(&mut self) -> Option<(P, T)> {
        let last = self.len().checked_sub(1)?;
        self.slots.swap(0, last);
        let (priority, _, item) = self.slots.pop()?;
        self.sink(1);
        Some((priority, item))
    }

    fn less(&self, a: usize, b: usize) -> bool {
        let (a, b) = (&self.slots[a - 1], &self.slots[b - 1]);
        a.0 < b.0 || (a.0 == b.0 && a.1 < b.1)
    }

    fn rise(&mut self, at: usize) {
        if at > 1 && self.less(at, at / 2) {
            self.slots.swap(at - 1, at / 2 - 1);
            self.rise(at / 2);
        }
    }

    fn sink(&mut self, at: usize) {
        let child = 2 * at + usize::from(2 * at < self.len() && self.less(2 * at + 1, 2 * at));
        if child <= self.len() && self.less(child, at) {
            self.slots.swap(at - 1, child - 1);
            self.sink(child);
        }
    }
}
