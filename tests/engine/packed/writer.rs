//! Random deterministic automata, written as `docs/dfa-format.md` says. The writer makes each choice
//! that the format leaves open at random, so it shares no habit with the library's.

use std::collections::BTreeSet;

use fastrand::Rng;

#[derive(Debug)]
struct State {
    is_final: bool,
    has_ranges: bool,
    /// The low, the high and the target of each arc.
    arcs: Vec<(u8, u8, usize)>,
}

/// Its arcs lead to later states, and the first state is the initial one.
#[derive(Debug)]
pub struct Automaton(Vec<State>);

impl Automaton {
    pub fn random(rng: &mut Rng) -> Self {
        let len = rng.usize(1..=7);
        let states = (0..len).map(|number| {
            let (mut arcs, has_ranges) = (vec![], rng.bool());
            let is_wide = number + 2 == len && rng.u8(..4) == 0;
            let most = if number + 1 == len {
                0
            } else if is_wide {
                *rng.choice(&[7, 8, 40, 256]).unwrap()
            } else {
                rng.usize(1..=3)
            };
            let mut low = if most == 256 { 0 } else { *rng.choice(&[0, 97, 98, 253]).unwrap() };
            while arcs.len() < most && low <= u8::MAX.into() {
                let high = (low + u32::from(has_ranges) * rng.u32(1..=2)).min(255);
                arcs.push((low as u8, high as u8, rng.usize(number + 1..len)));
                low = high + if is_wide { 1 } else { rng.u32(1..=2) };
            }
            // One arc of ranges always reads more than one byte.
            let has_ranges = arcs.iter().any(|(low, high, _)| low < high);
            State { is_final: arcs.is_empty() || rng.u8(..3) == 0, has_ranges, arcs }
        });
        Self(states.collect())
    }

    pub fn words(&self) -> BTreeSet<Vec<u8>> {
        self.words_of(0)
    }

    fn words_of(&self, state: usize) -> BTreeSet<Vec<u8>> {
        let mut words = BTreeSet::from_iter(self.0[state].is_final.then(Vec::new));
        for &(low, high, target) in &self.0[state].arcs {
            for rest in self.words_of(target) {
                words.extend((low..=high).map(|byte| [&[byte], &rest[..]].concat()));
            }
        }
        words
    }

    fn counts(&self, number: usize, rng: &mut Rng) -> Vec<u8> {
        let (state, mut total) = (&self.0[number], 0);
        let mut numbers = Vec::from_iter(state.arcs.iter().map(|&(_, _, target)| {
            total += self.words_of(target).len();
            total
        }));
        numbers.pop();
        if state.has_ranges {
            numbers = vec![self.words_of(number).len()];
        } else if numbers.is_empty() || numbers.iter().copied().eq(1..=numbers.len()) && rng.bool()
        {
            return vec![];
        }
        if numbers.iter().all(|&number| number < 240) && rng.bool() {
            return numbers.iter().map(|&number| number as u8).collect();
        }
        let size = rng.usize(3..=4);
        let digits =
            numbers.iter().flat_map(|&number| (number as u32).to_le_bytes()[..size].to_vec());
        [239 + size as u8].into_iter().chain(digits).collect()
    }

    pub fn pack(&self, with_counts: bool, rng: &mut Rng) -> Vec<u8> {
        let mut order = Vec::from_iter(0..self.0.len());
        rng.shuffle(&mut order);
        // The targets are filled in once every state has its offset.
        let (mut body, mut offsets, mut holes) = (vec![], vec![0; order.len()], vec![]);
        for number in order {
            let State { is_final, has_ranges, arcs } = &self.0[number];
            let counts = if with_counts { self.counts(number, rng) } else { vec![] };
            let size = rng.usize(2..=4);
            offsets[number] = body.len();
            let flags = [!counts.is_empty(), *has_ranges, *is_final].map(u8::from);
            let sizes = (size as u8 - 1) << 3 | arcs.len().min(7) as u8;
            body.push(flags[2] << 7 | flags[1] << 6 | flags[0] << 5 | sizes);
            body.extend(arcs.len().checked_sub(7).map(|more| more as u8));
            body.extend(arcs.iter().map(|arc| arc.0));
            body.extend(arcs.iter().filter(|_| *has_ranges).map(|arc| arc.1));
            let first = body.len();
            for arc in arcs {
                holes.push((body.len(), size, first, arc.2));
                body.resize(body.len() + size, 0);
            }
            body.extend(counts);
        }
        for (start, size, first, target) in holes {
            let distance = offsets[target].checked_sub(first).filter(|_| rng.bool());
            let number = distance.map_or(2 * offsets[target] + 1, |distance| 2 * distance) as u32;
            body[start..][..size].copy_from_slice(&number.to_le_bytes()[..size]);
        }

        let mut bytes = vec![0x89, b'S', b'L', b'D', 1, 2, 3 * u8::from(with_counts), 0];
        let longest = self.words().iter().map(Vec::len).max().unwrap();
        for field in [body.len() + 4, offsets[0], longest] {
            bytes.extend((field as u32).to_le_bytes());
        }
        bytes.extend(body);
        let shift = |crc: u32, _| crc >> 1 ^ ((crc & 1) * 0xEDB8_8320);
        let crc = !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift));
        bytes.extend(crc.to_le_bytes());
        bytes
    }
}
