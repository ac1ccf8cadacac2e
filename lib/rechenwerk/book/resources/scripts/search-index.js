// Finds passages with lunr. A passage must have every word of the query, or a word that begins so.
window.bookIndex = (() => {
  "use strict";

  /** A section's number, such as 2.3.1, is one word. */
  const WORD = /\d+(?:[-.]\d+)+|[\p{L}\p{N}]+/gu;
  const TITLE_BOOST = 8;
  const WHOLE_WORD_BOOST = 10;
  const EXCERPT_LEAD = 50;
  const EXCERPT_LENGTH = 190;

  /** So that a keyboard without umlauts and ß finds the German terms. */
  function fold(text) {
    return text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ß", "ss");
  }

  /** No word is too common to count, since IF, DO and AT are keywords. */
  function wordsOf(text) {
    return fold(text).match(WORD) ?? [];
  }

  const stems = new Map();

  function stem(word) {
    if (!stems.has(word)) {
      stems.set(word, lunr.stemmer(new lunr.Token(word)).toString());
    }
    return stems.get(word);
  }

  /** Each word beside its stem, since a word that is half typed may be longer than that. */
  function keysOf(text) {
    return wordsOf(text).flatMap((word) => (word === stem(word) ? [word] : [word, stem(word)]));
  }

  function build(passages) {
    const builder = new lunr.Builder();
    builder.ref("number");
    builder.field("title", { boost: TITLE_BOOST });
    builder.field("text");
    passages.forEach(({ part, page, heading, text }, number) => {
      builder.add({ number, title: keysOf(heading || page), text: keysOf(`${part} ${page} ${text}`) });
    });
    return builder.build();
  }

  const index = build(bookPassages);

  function scoresOf(word) {
    const results = index.query((query) => {
      query.term(stem(word), { boost: WHOLE_WORD_BOOST });
      query.term(word, { wildcard: lunr.Query.wildcard.TRAILING });
    });
    return new Map(results.map((result) => [result.ref, result.score]));
  }

  /** The passages that fit, the best first. */
  function find(query) {
    const scoresByWord = wordsOf(query).map(scoresOf);
    const total = (number) => scoresByWord.reduce((sum, scores) => sum + scores.get(number), 0);
    return [...(scoresByWord[0]?.keys() ?? [])]
      .filter((number) => scoresByWord.every((scores) => scores.has(number)))
      .sort((one, other) => total(other) - total(one))
      .map((number) => bookPassages[number]);
  }

  /** The text around the first word that was sought, in pieces that say whether they were. */
  function excerpt(text, query) {
    const sought = wordsOf(query);
    const fits = (word) => sought.some((each) => word.startsWith(each) || stem(word) === stem(each));
    const hits = [...text.matchAll(WORD)].filter(([word]) => fits(fold(word)));
    const lead = Math.max(0, (hits[0]?.index ?? 0) - EXCERPT_LEAD);
    const end = lead + EXCERPT_LENGTH;
    let position = text.lastIndexOf(" ", lead) + 1;
    const pieces = [{ text: position > 0 ? "… " : "" }];
    for (const hit of hits.filter((each) => each.index < end)) {
      pieces.push({ text: text.slice(position, hit.index) }, { text: hit[0], sought: true });
      position = hit.index + hit[0].length;
    }
    return [...pieces, { text: text.slice(position, end) + (end < text.length ? "…" : "") }];
  }

  return { find, excerpt };
})();
