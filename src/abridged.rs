use std::fmt;

const SHOWN_ITEMS: usize = 8;

/// A list of which `{:?}` shows only the start. `{:#?}` shows it all, for tests that compare two values.
pub(crate) struct Abridged<I>(pub I);

impl<I: IntoIterator<Item: fmt::Debug> + Clone> fmt::Debug for Abridged<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = if f.alternate() { usize::MAX } else { SHOWN_ITEMS };
        let mut items = self.0.clone().into_iter();
        let mut list = f.debug_list();
        list.entries(items.by_ref().take(shown));
        if items.next().is_some() { list.finish_non_exhaustive() } else { list.finish() }
    }
}
