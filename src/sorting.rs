//! Stable sorting, compiled once.
//!
//! The standard library's sort is long, and is compiled anew for each comparison: a hundred uses of
//! it take a tenth of the build. Here it sorts places, and sees the items through a trait object.

use std::cmp::Ordering;

use smallvec::SmallVec;

type Places = SmallVec<[usize; 16]>;

/// Each method does what the slice's `sort` of the same ending does.
pub(crate) trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn arrange_by_cached_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    fn arrange_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }

    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        if let Some(sources) = sorted(self.len(), &mut |a, b| compare(&self[a], &self[b])) {
            permute(sources, &mut |a, b| self.swap(a, b));
        }
    }

    fn arrange_by_cached_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        if self.len() < 2 {
            return;
        }
        let mut keys = Vec::with_capacity(self.len());
        for item in &*self {
            keys.push(key(item));
        }
        if let Some(sources) = sorted(keys.len(), &mut |a, b| keys[a].cmp(&keys[b])) {
            permute(sources, &mut |a, b| self.swap(a, b));
        }
    }
}

/// The places of the items in ascending order; `None` if they are in order already.
fn sorted(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Option<Places> {
    (1..count).find(|&place| compare(place - 1, place).is_gt())?;
    let mut places: Places = (0..count).collect();
    match &mut places[..] {
        pair @ [_, _] => pair.reverse(),
        places => places.sort_by(|&a, &b| compare(a, b)),
    }
    Some(places)
}

/// Brings to each place the item at its source, one cycle at a time.
fn permute(mut sources: Places, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start || source == place {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest::proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]
        #[test]
        fn agrees_with_the_standard_stable_sort(keys in proptest::collection::vec(0..9_u8, 0..40)) {
            let mut expected = Vec::from_iter(keys.into_iter().enumerate());
            let [mut plain, mut cached] = [expected.clone(), expected.clone()];
            expected.sort_by_key(|item| item.1);
            plain.arrange_by_key(|item| item.1);
            cached.arrange_by_cached_key(|item| item.1);
            proptest::prop_assert_eq!([&plain, &cached], [&expected; 2]);
        }
    }
}
