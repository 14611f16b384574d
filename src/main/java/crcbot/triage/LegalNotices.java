package crcbot.triage;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells copyright, licence and authorship notices from what a comment says about its class.
 *
 * <p>The comment is split into sentences. Some are a notice by their form, such as "Copyright 2020
 * ...". If there is one, every other sentence with a word of legal English counts as part of it,
 * which covers the full text of the usual licences. Without one, such words prove nothing: the
 * class may be about licences. Once the notice is as long as a licence's full text, whatever stands
 * between two of its sentences belongs to it. A sentence in the first person is always about the
 * class.
 */
final class LegalNotices {
  /** A line of this length that has no full stop was wrapped in mid-sentence. */
  private static final int WRAPPED_LINE = 50;

  private static final int FULL_TEXT_WORDS = 50;

  /** Compiled only once a comment may hold a notice, which few do. */
  private static final class NoticePatterns {
    static final Pattern NOTICE =
        Pattern.compile(
            ("(?is)(copyrights?|©|\\(c\\))[\\s,:]{0,9}(\\d{4}|©|\\(c\\))|all rights reserved"
                    + "|^[^\\w©]*+(©|copyright(:| by\\b| (?-i:[A-Z]))|spdx-|licen[sc]e:|@?authors?:"
                    + "|([\\w-]++\\s++){0,6}(licen[sc]ed|released|distributed|published) under\\b"
                    + "|(please )?(see|refer to)\\b.{0,30}\\blicen[sc]e\\b"
                    + "|(the )?(MIT|BSD|ISC|Apache|GNU|Mozilla)\\b.{0,30}\\blicen[sc]e\\b"
                    + "|permission is hereby granted|redistribution and use in"
                    + "|licensed to the apache|to the extent possible under law"
                    + "|(this|the contents of this) (source code form|file|program|library|software|work"
                    + "|code|module|package)( and the accompanying materials)? (is|are|may be|has been)"
                    + " ((subject to|(made available|used|modified|(re)?distributed)\\b.{0,40}under)"
                    + "\\b.{0,40}\\b(terms|licen[sc]e)\\b|marked( with)? CC0"
                    + "|(dedicated to|placed in|released into|in) the public domain)"
                    + "|this (\\w++ )?is (free (and unencumbered )?software|subject to the terms)"
                    + "|th(is|e) (software|package) is provided \\W{0,2}as.is)")
                .replace(" ", "\\s++"));
    static final Pattern LEGAL_WORD =
        Pattern.compile(
            "(?i)licen[sc]|copyright|warrant|liab(le|ility)|redistribut|endorse|trademark|free software"
                + "|public\\s++domain|\\b(this\\s++software|the\\s++original\\s++code)\\b"
                + "|this\\s++notice|source\\s++versions|^\\W*+contributor\\(?s\\)?:"
                + "|\\b(MIT|[AL]?GPL|[ME]PL|CC0)\\b|this (file|class|code|software) is part of"
                + "|^\\W*+(https?://\\S++|\\S++@\\S++|version [\\d.]++.{0,20})\\W*+$");
    static final Pattern FIRST_PERSON = Pattern.compile("\\W*+(I|My)[\\s'’]");
  }

  private static final KeywordFilter KEYWORDS =
      new KeywordFilter(
          "copyright",
          "licen",
          "(c)",
          "author:",
          "authors:",
          "rights",
          "d under",
          "warranty",
          "public domain",
          "cc0",
          "free software");

  private LegalNotices() {}

  static String removedFrom(String comment) {
    if (comment.indexOf('©') < 0 && !KEYWORDS.anyIn(comment)) {
      return comment;
    }
    StringBuilder rest = new StringBuilder();
    int certain = 0;
    int legalWords = 0;
    boolean foundNotice = false;
    for (String sentence : sentences(comment)) {
      boolean personal = NoticePatterns.FIRST_PERSON.matcher(sentence).lookingAt();
      boolean notice = !personal && NoticePatterns.NOTICE.matcher(sentence).find();
      foundNotice |= notice;
      if (notice || (!personal && NoticePatterns.LEGAL_WORD.matcher(sentence).find())) {
        rest.setLength(certain);
        legalWords += WordCount.of(sentence);
      } else {
        rest.append(sentence);
        certain = personal || legalWords < FULL_TEXT_WORDS ? rest.length() : certain;
      }
    }
    return foundNotice ? rest.toString().strip() : comment;
  }

  /** Each with the blanks that follow it, so that together they make up the text. */
  private static List<String> sentences(String text) {
    List<String> sentences = new ArrayList<>();
    int start = 0;
    int lineStart = 0;
    int at = 0;
    while (at < text.length()) {
      int end = at;
      int breaks = 0;
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        breaks += text.charAt(at++) == '\n' ? 1 : 0;
      }
      if (at > end && end > start && at < text.length()) {
        boolean lineEnds =
            breaks == 1
                && (end - lineStart < WRAPPED_LINE
                    || NoticePatterns.FIRST_PERSON
                        .matcher(text)
                        .region(at, text.length())
                        .lookingAt());
        boolean continues = Character.isLowerCase(text.charAt(at)) || text.charAt(end - 1) == ',';
        if (breaks > 1 || (!continues && (lineEnds || hasFullStop(text, end)))) {
          sentences.add(text.substring(start, at));
          start = at;
        }
      }
      lineStart = breaks > 0 ? at : lineStart;
      at = Math.max(at, end + 1);
    }
    sentences.add(text.substring(start));
    return sentences;
  }

  /** The stop after an initial, as in "J. Smith", or after a clause's number ends nothing. */
  private static boolean hasFullStop(String text, int end) {
    return ".!?。".indexOf(text.charAt(end - 1)) >= 0
        && end > 2
        && !Character.isWhitespace(text.charAt(end - 3));
  }
}
