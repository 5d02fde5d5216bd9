## Amounts

too-rough = { $given } is too rough. Give two decimal places or more.
rounded-on-the-way = It is as near as rounding allows. More exactly, it is { $value }.
last-digit-off = { $given } is close, but its last digit is off. Keep more places in the working, and round at the end.

## Codewords

no-such-symbol = There is no symbol { $symbol }.
two-codewords = { $symbol } has two codewords.
no-codeword = { $symbol } has no codeword yet.
miscount = Each symbol needs one codeword: that makes { $wanted }, and this has { $count }.
strange-digit = { $word } has a digit past { $greatest }, the code’s greatest.
# Here and in the next, two codewords and their symbols, all in quotes.
same-codeword = { $word }, for { $symbol }, is the same as { $other_word }, for { $other_symbol }, so this is not a prefix code.
begins-another = { $word }, for { $symbol }, begins { $other_word }, for { $other_symbol }, so this is not a prefix code.

## Decisions

# Only the English words are understood.
yes-or-no = Answer yes or no.

## Algebra

do-the-division = Do the division, and give the polynomial that comes of it.
as-a-power = Write it as a power, such as a^5, or as its vector.

## Lists

unknown-labels = Name them { $names }, or give them in that order without names.

## The lab

# Said of the answer “none”.
there-is-one = There is one.
it-is-not = It is not { $given }.
# $noun is the kind of item that the answer is a list of, and $given the wrong item, in quotes.
first-slip = { $noun ->
        [bit] The first slip is at bit { $place }, which is not { $given }.
        [block] The first slip is at block { $place }, which is not { $given }.
        [byte] The first slip is at byte { $place }, which is not { $given }.
        [character] The first slip is at character { $place }, which is not { $given }.
        [code] The first slip is at code { $place }, which is not { $given }.
        [codeword] The first slip is at codeword { $place }, which is not { $given }.
        [digit] The first slip is at digit { $place }, which is not { $given }.
        [edge] The first slip is at edge { $place }, which is not { $given }.
        [label] The first slip is at label { $place }, which is not { $given }.
        [letter] The first slip is at letter { $place }, which is not { $given }.
        [level] The first slip is at level { $place }, which is not { $given }.
        [number] The first slip is at number { $place }, which is not { $given }.
        [pair] The first slip is at pair { $place }, which is not { $given }.
        [reading] The first slip is at reading { $place }, which is not { $given }.
        [residual] The first slip is at residual { $place }, which is not { $given }.
        [row] The first slip is at row { $place }, which is not { $given }.
        [sample] The first slip is at sample { $place }, which is not { $given }.
        [symbol] The first slip is at symbol { $place }, which is not { $given }.
        [token] The first slip is at token { $place }, which is not { $given }.
        [word] The first slip is at word { $place }, which is not { $given }.
       *[other] The first slip is at item { $place }, which is not { $given }.
    }
wrong-length = Its length should be { $wanted }, not { $given }.
stops-too-soon = { $noun ->
        [bit] It stops too soon: bit { $place } is missing.
        [block] It stops too soon: block { $place } is missing.
        [byte] It stops too soon: byte { $place } is missing.
        [character] It stops too soon: character { $place } is missing.
        [code] It stops too soon: code { $place } is missing.
        [codeword] It stops too soon: codeword { $place } is missing.
        [digit] It stops too soon: digit { $place } is missing.
        [edge] It stops too soon: edge { $place } is missing.
        [label] It stops too soon: label { $place } is missing.
        [letter] It stops too soon: letter { $place } is missing.
        [level] It stops too soon: level { $place } is missing.
        [number] It stops too soon: number { $place } is missing.
        [pair] It stops too soon: pair { $place } is missing.
        [reading] It stops too soon: reading { $place } is missing.
        [residual] It stops too soon: residual { $place } is missing.
        [row] It stops too soon: row { $place } is missing.
        [sample] It stops too soon: sample { $place } is missing.
        [symbol] It stops too soon: symbol { $place } is missing.
        [token] It stops too soon: token { $place } is missing.
        [word] It stops too soon: word { $place } is missing.
       *[other] It stops too soon: item { $place } is missing.
    }
goes-on-too-long = { $noun ->
        [bit] It goes on too long: there is no bit { $place }.
        [block] It goes on too long: there is no block { $place }.
        [byte] It goes on too long: there is no byte { $place }.
        [character] It goes on too long: there is no character { $place }.
        [code] It goes on too long: there is no code { $place }.
        [codeword] It goes on too long: there is no codeword { $place }.
        [digit] It goes on too long: there is no digit { $place }.
        [edge] It goes on too long: there is no edge { $place }.
        [label] It goes on too long: there is no label { $place }.
        [letter] It goes on too long: there is no letter { $place }.
        [level] It goes on too long: there is no level { $place }.
        [number] It goes on too long: there is no number { $place }.
        [pair] It goes on too long: there is no pair { $place }.
        [reading] It goes on too long: there is no reading { $place }.
        [residual] It goes on too long: there is no residual { $place }.
        [row] It goes on too long: there is no row { $place }.
        [sample] It goes on too long: there is no sample { $place }.
        [symbol] It goes on too long: there is no symbol { $place }.
        [token] It goes on too long: there is no token { $place }.
        [word] It goes on too long: there is no word { $place }.
       *[other] It goes on too long: there is no item { $place }.
    }
