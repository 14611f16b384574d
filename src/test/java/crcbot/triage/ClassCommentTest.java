package crcbot.triage;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassCommentTest {
  private static final String TEMPLATE =
      """
      Please comment me using the following template inspired by Class Responsibility Collaborator (CRC) design:

      For the Class part:  State a one line summary. For example, "I represent a paragraph of text".

      For the Responsibility part: Three sentences about my main responsibilities - what I do, what I know.

      For the Collaborators Part: State my main collaborators and one line about how I interact with them.

      Public API and Key Messages

      - message one
      - message two
      - (for bonus points) how to create instances.

         One simple example is simply gorgeous.

      Internal Representation and Key Implementation Points.

          Instance Variables
      \titems:\t\t<Object>

          Implementation Points""";

  private static final String LICENCE =
      "Copyright (c) 2001 J. R. Shed, Inc. All rights reserved.\nSee (MIT) license in root directory.";

  @ParameterizedTest
  @ValueSource(
      strings = {
        TEMPLATE,
        "PLEASE  comment me\nusing the following template",
        "Cart has not been documented yet. The class comment should describe the purpose of the class, its collaborations and its variables.\n\nInstance Variables:\n\titems\t<ProtoObject>\n\nClass Instance Variables:\n\tall\t<ProtoObject>",
        "A Cart is xxxxxxxxx.\n\nInstance Variables\n\titems:\t\t<Object>\n\nitems\n\t- xxxxx",
        "A shopping cart is xxxxxxxxx.",
        "An Order class is xxxxxxxxx.\n\nInstance Variables",
        "For the Class part:  State the name of the class with one line description: For example, I'm xxx the root of the hierarchy of visitor objects.\n\nFor the Responsibility part: Three sentences about my main responsibility, what I'm doing, what services do I offer.\n\n- message one   \n- what is the way to create instances is a plus.",
        "This class has not yet been commented.",
        "Main comment stating the purpose of this class and relevant relationship to other classes.\n\nStructure:\n instVar1\t\ttype -- comment about the purpose of instVar1",
        "I am a copy of class Basket. This comment is copied from there, and might not be entirely accurate\n\n"
            + TEMPLATE,
        "A CartTest is a test class for testing the behavior of Cart",
        "This class contains tests",
        "## Public API and Key Messages\n\n- **message one**\n\n!!!Instance Variables\n- `items`: <Object>",
        "Instance Variables:\n\titems\t<Collection>\tdescription of items",
        "Public API and Key Messages\n---------\n\nImplementation Points",
        "TODO",
        "to do: add a class comment!"
      })
  void anUnfilledTemplateHoldsNothingOfAPerson(String text) {
    ClassComment comment = ClassComment.of(text);

    assertThat(comment.kept()).isEmpty();
    assertThat(comment.isPlaceholder()).isTrue();
    assertThat(comment.hasOwnWords()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "I am a to-do list.",
        "I speak the old protocol. It has not been documented yet.",
        "TODO: drop the cache once prices are stable.",
        "Send message one, then wait.  \n\n\n\nThis class contains tests for tills.",
        "I replace \"Please comment me using the following template\" in a browser.",
        "Goods.\n\n!!Internal Representation and Key Implementation Points.\n\n!!!Instance Variables\n\titems: <Bag>",
        "Instance Variables\n\towner: <Object>\n\t\twhoever pushes the cart",
        "A licence names its copyright holder and ends the warranty.",
        "I print the line Copyright (c) 2001 under each receipt.",
        "Reads the header of a file under the Mozilla Public License. See the Eclipse one too.",
        "This code is subject to change. This code is used under the hood. It answers the licence of a package.",
        "A port of a public domain hash function. This software renderer uses it.",
        "This package is in charge of licences such as CC0 and the Unlicense.",
        "Checks which products may be distributed, and under what licence."
      })
  void realTextIsKeptWhole(String text) {
    ClassComment comment = ClassComment.of(text);

    assertThat(comment.kept()).isEqualTo(text);
    assertThat(comment.ownWords()).isEqualTo(text);
    assertThat(comment.isPlaceholder()).isFalse();
  }

  @Test
  void whatAPersonAddedToATemplateSurvivesWithItsHeading() {
    ClassComment comment =
        ClassComment.of("I hold goods.\n" + TEMPLATE.replace("<Object>", "<Bag> of goods"));

    assertThat(comment.isPlaceholder()).isTrue();
    assertThat(comment.kept())
        .isEqualTo("I hold goods.\n\n    Instance Variables\n\titems:\t\t<Bag> of goods");
  }

  @Test
  void aSentenceThatSharesALineWithTheTemplateSurvives() {
    assertThat(ClassComment.of("This class has not yet been commented. Ask sales.").kept())
        .isEqualTo("Ask sales.");
    assertThat(ClassComment.of("Goods.\nA Cart is xxxxxxxxx.").kept()).isEqualTo("Goods.");
    assertThat(ClassComment.of("I hold goods. " + TEMPLATE).kept()).isEqualTo("I hold goods.");
  }

  @Test
  void scrapsLeaveARealCommentWithoutMakingItAPlaceholder() {
    ClassComment comment =
        ClassComment.of(
            """
            For the Class part: I hold what one customer will buy, until the till takes it.

            For the Collaborators Part: Till

            Public API and Key Messages
            - message one""");

    assertThat(comment.isPlaceholder()).isFalse();
    assertThat(comment.kept())
        .isEqualTo(
            "I hold what one customer will buy, until the till takes it.\n\nCollaborators: Till");
  }

  @Test
  void emptyHeadingsGoButProveNothing() {
    ClassComment comment =
        ClassComment.of("I hold goods.\n\nPublic API and Key Messages\n\nImplementation Points");

    assertThat(comment.kept()).isEqualTo("I hold goods.");
    assertThat(comment.isPlaceholder()).isFalse();
  }

  @Test
  void aFewWordsAboveAnUnfilledListAreAPlaceholder() {
    ClassComment comment =
        ClassComment.of("A rack\n\nInstance Variables\n\ttools:\t\t<Object>\n\ntools\n\t- xxxxx");

    assertThat(comment.kept()).isEqualTo("A rack");
    assertThat(comment.isPlaceholder()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LICENCE,
        "© Shed Works",
        "SPDX-License-Identifier: MIT",
        "This Source Code Form is subject to the terms of the Mozilla Public\nLicense, v. 2.0. If a copy of the MPL was not distributed with this\nfile, You can obtain one at http://mozilla.org/MPL/2.0/.",
        "The contents of this file are subject to the Mozilla Public License Version 1.1. The Original Code is Shed.",
        "This program and the accompanying materials are made\navailable under the terms of the Eclipse Public License 2.0\nwhich is available at https://www.eclipse.org/legal/epl-2.0/",
        "Licensed to the Apache Software Foundation (ASF) under one or more contributor license agreements. See the NOTICE file distributed with this work for additional information regarding copyright ownership.",
        "This is free and unencumbered software released into the public domain. For more information, please refer to <https://unlicense.org>",
        "To the extent possible under law, Ann Shed has waived all copyright and related or neighboring rights to this work.",
        "This is free and unencumbered software released into the public domain.\n\nAnyone is free to copy, modify or sell this software.\n\nTHE SOFTWARE IS PROVIDED AS IS, WITHOUT WARRANTY.",
        "This work is marked with CC0 1.0 Universal.",
        "This library is free software; you can redistribute it and/or modify it under the terms of the GNU Lesser General Public License.",
        "This program is free software: you can redistribute it under the terms of the GNU Affero General Public License. If not, see <https://www.gnu.org/licenses/>.",
        "This module is free software; you may use it under the same terms as Perl itself.",
        "This package may be modified and distributed under the terms of the Artistic License 2.0.",
        "This software is provided 'as-is', without any express or implied warranty.\n\n1. The origin of this software must not be misrepresented.\n2. Altered source versions must be plainly marked as such.\n3. This notice may not be removed or altered from any source distribution.",
        "Author: Ann Shed\nLicense: BSD",
        "Copyright (c), 2004 Ann Shed. This class is part of Barn. Barn is distributed under BSD License, see package comment.",
        "The MIT License\n\nPermission is hereby granted, free of charge, to anybody who has a copy of\nthis software, to use, sublicense and sell it.\n\nTHE SOFTWARE IS PROVIDED AS IT IS, AND THERE IS NO KIND OF\nWARRANTY FOR IT."
      })
  void aLegalNoticeIsKeptButDocumentsNothing(String text) {
    ClassComment comment = ClassComment.of(text);

    assertThat(comment.ownWords()).isEmpty();
    assertThat(comment.kept()).isEqualTo(text);
    assertThat(comment.isPlaceholder()).isFalse();
  }

  @Test
  void aFullLicenceTakesInItsPlainSentences() {
    String terms =
        "This licence lets you use, copy and sell the work as you see fit.\n\n".repeat(4);
    String full = LICENCE + "\n\n" + terms + "Ask before you rename it.\n\nThere is no warranty.";

    assertThat(ClassComment.of(full).ownWords()).isEmpty();
    assertThat(ClassComment.of(full + "\n\nA rack.").ownWords()).isEqualTo("A rack.");
    assertThat(ClassComment.of(LICENCE + "\n\nA rack.\n\n" + full).ownWords()).isEqualTo("A rack.");
  }

  @Test
  void whatStandsBesideANoticeIsJudgedAlone() {
    assertThat(ClassComment.of(LICENCE + "\nA rack of tools.").ownWords())
        .isEqualTo("A rack of tools.");
    assertThat(ClassComment.of("I check a licence.\n" + LICENCE).ownWords())
        .isEqualTo("I check a licence.");
    assertThat(ClassComment.of(LICENCE + "\n\nTODO").kept()).isEqualTo(LICENCE);
    assertThat(ClassComment.of(LICENCE + "\n\n" + TEMPLATE).kept()).isEqualTo(LICENCE);
  }

  @ParameterizedTest
  @CsvSource({
    "I hold - goods., 3",
    "I\u00A0hold\u3000goods, 3",
    "Я храню товары, 3",
    "나는 상품을 보관한다, 3",
    "工具架, 2",
    "我保管棚屋里的所有工具并按名称查找, 11",
    "私はツールをしまっておくためのラックです。, 8",
    "ฉันเก็บเครื่องมือไว้ในโรงเก็บของหลังบ้าน, 9",
    "𠀀𠀁𠀂𠀃𠀄, 3"
  })
  void wordsAreCountedInEveryScript(String text, int words) {
    assertThat(WordCount.of(text)).isEqualTo(words);
  }
}
