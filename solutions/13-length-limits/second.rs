//! Breaks every tie the other way, merges without sorting, and recurses for the rows.

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Item {
    pub weight: u64,
    pub symbols: Vec<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LimitTooSmall;

pub fn coins(weights: &[u64]) -> Vec<Item> {
    let mut used: Vec<usize> = (0..weights.len()).filter(|&symbol| weights[symbol] != 0).collect();
    used.sort_by_key(|&symbol| (weights[symbol], std::cmp::Reverse(symbol)));
    used.iter().map(|&symbol| Item { weight: weights[symbol], symbols: vec![symbol] }).collect()
}

pub fn package(row: &[Item]) -> Vec<Item> {
    let pack = |index: usize| {
        let mut packed = row[2 * index + 1].clone();
        packed.weight += row[2 * index].weight;
        packed.symbols.extend(&row[2 * index].symbols);
        packed
    };
    (0..row.len() / 2).map(pack).collect()
}

pub fn merge(coins: &[Item], mut packages: Vec<Item>) -> Vec<Item> {
    let (mut coins, mut row) = (coins.to_vec(), vec![]);
    while let Some(coin) = coins.pop() {
        while let Some(heavier) = packages.pop_if(|package| package.weight > coin.weight) {
            row.push(heavier);
        }
        row.push(coin);
    }
    packages.extend(row.into_iter().rev());
    packages
}

fn last_row(coins: &[Item], rows: u8) -> Vec<Item> {
    if rows == 1 {
        return coins.to_vec();
    }
    let mut reshuffled = coins.to_vec();
    reshuffled.reverse();
    reshuffled.sort_by_key(|coin| coin.weight);
    merge(coins, package(&last_row(&reshuffled, rows - 1)))
}

pub fn limited_lengths(weights: &[u64], limit: u8) -> Result<Vec<u8>, LimitTooSmall> {
    let coins = coins(weights);
    let mut lengths: Vec<u8> = weights.iter().map(|&weight| u8::from(weight > 0)).collect();
    if coins.len() > 1 {
        let row = last_row(&coins, limit);
        let bought = row.get(..2 * (coins.len() - 1)).ok_or(LimitTooSmall)?;
        lengths.fill(0);
        bought.iter().flat_map(|item| &item.symbols).for_each(|&symbol| lengths[symbol] += 1);
    }
    Ok(lengths)
}
