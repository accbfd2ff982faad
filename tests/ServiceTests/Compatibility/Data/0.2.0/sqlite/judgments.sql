PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "account_tokens" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_account_tokens" PRIMARY KEY,
    "purpose" INTEGER NOT NULL,
    "email" TEXT NULL,
    "expires_at" TEXT NOT NULL
);
CREATE TABLE "import_receipts" (
    "survey_id" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "origin" TEXT NULL,
    CONSTRAINT "pk_import_receipts" PRIMARY KEY ("survey_id", "fingerprint")
);
CREATE TABLE "organisers" (
    "id" TEXT NOT NULL CONSTRAINT "pk_organisers" PRIMARY KEY,
    "session_credential" TEXT NOT NULL,
    "user_name" TEXT NULL,
    "normalized_user_name" TEXT NULL,
    "email" TEXT NULL,
    "normalized_email" TEXT NULL,
    "email_confirmed" INTEGER NOT NULL,
    "password_hash" TEXT NULL,
    "security_stamp" TEXT NULL,
    "concurrency_stamp" TEXT NULL,
    "phone_number" TEXT NULL,
    "phone_number_confirmed" INTEGER NOT NULL,
    "two_factor_enabled" INTEGER NOT NULL,
    "lockout_end" TEXT NULL,
    "lockout_enabled" INTEGER NOT NULL,
    "access_failed_count" INTEGER NOT NULL
, "sign_on_authority" TEXT NULL, "sign_on_subject" TEXT NULL);
CREATE TABLE "outbox" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_outbox" PRIMARY KEY AUTOINCREMENT,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "trace_parent" TEXT NULL
);
CREATE TABLE "receipts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_receipts" PRIMARY KEY,
    "fingerprint" TEXT NOT NULL,
    "is_accepted" INTEGER NOT NULL,
    "reply" TEXT NOT NULL,
    "created_at" TEXT NOT NULL
);
CREATE TABLE "suggestions" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_suggestions" PRIMARY KEY,
    "version" INTEGER NOT NULL,
    "questions" TEXT NOT NULL
);
CREATE TABLE "api_keys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_api_keys" PRIMARY KEY,
    "organiser_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    CONSTRAINT "fk_api_keys_organisers_organiser_id" FOREIGN KEY ("organiser_id") REFERENCES "organisers" ("id") ON DELETE CASCADE
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "owner_id" TEXT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NULL,
    "criteria" TEXT NOT NULL,
    "options" TEXT NOT NULL,
    "scale" INTEGER NOT NULL,
    "state" INTEGER NOT NULL,
    "deadline" TEXT NULL,
    "is_anonymous" INTEGER NOT NULL,
    "access" TEXT NOT NULL,
    "open_link_hash" TEXT NULL,
    "created_at" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "resent_at" TEXT NULL, "open_link_seed" TEXT NULL, "terms" TEXT NULL,
    CONSTRAINT "fk_surveys_organisers_owner_id" FOREIGN KEY ("owner_id") REFERENCES "organisers" ("id")
);
CREATE TABLE "experts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_experts" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT NULL,
    "weight" REAL NOT NULL,
    "group_name" TEXT NULL,
    "is_excluded" INTEGER NOT NULL,
    "is_erased" INTEGER NOT NULL,
    "mailed_at" TEXT NULL,
    "mail_fault" TEXT NULL,
    "created_at" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "changed_at" TEXT NOT NULL,
    "asked_a" TEXT NULL,
    "asked_b" TEXT NULL,
    "asked_criterion" TEXT NULL,
    "asked_at" TEXT NULL, "conflicts" TEXT NULL,
    CONSTRAINT "fk_experts_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "items" (
    "id" TEXT NOT NULL CONSTRAINT "pk_items" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "role" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NULL,
    "picture_id" TEXT NULL,
    CONSTRAINT "fk_items_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "memberships" (
    "survey_id" TEXT NOT NULL,
    "organiser_id" TEXT NOT NULL,
    CONSTRAINT "pk_memberships" PRIMARY KEY ("survey_id", "organiser_id"),
    CONSTRAINT "fk_memberships_organisers_organiser_id" FOREIGN KEY ("organiser_id") REFERENCES "organisers" ("id") ON DELETE CASCADE,
    CONSTRAINT "fk_memberships_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "pictures" (
    "id" TEXT NOT NULL CONSTRAINT "pk_pictures" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "content_type" TEXT NOT NULL,
    "bytes" BLOB NOT NULL,
    CONSTRAINT "fk_pictures_surveys_survey_id" FOREIGN KEY ("survey_id") REFERENCES "surveys" ("id") ON DELETE CASCADE
);
CREATE TABLE "answer_log" (
    "id" TEXT NOT NULL CONSTRAINT "pk_answer_log" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "expert_id" TEXT NOT NULL,
    "judgment_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "ratio" REAL NULL,
    "comment" TEXT NULL,
    "idempotency_key" TEXT NULL,
    "recorded_at" TEXT NOT NULL, "seconds" REAL NULL, "level" TEXT NULL,
    CONSTRAINT "fk_answer_log_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE RESTRICT
);
CREATE TABLE "expert_links" (
    "hash" TEXT NOT NULL CONSTRAINT "pk_expert_links" PRIMARY KEY,
    "expert_id" TEXT NOT NULL,
    "survey_id" TEXT NOT NULL,
    CONSTRAINT "fk_expert_links_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE TABLE "letters" (
    "id" TEXT NOT NULL CONSTRAINT "pk_letters" PRIMARY KEY,
    "kind" INTEGER NOT NULL,
    "expert_id" TEXT NULL,
    "email" TEXT NULL,
    "note" TEXT NULL,
    "due_at" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    CONSTRAINT "fk_letters_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE TABLE "skips" (
    "id" TEXT NOT NULL CONSTRAINT "pk_skips" PRIMARY KEY,
    "expert_id" TEXT NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "comment" TEXT NULL,
    "recorded_at" TEXT NOT NULL,
    CONSTRAINT "fk_skips_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE UNIQUE INDEX "ix_answer_log_expert_id_idempotency_key" ON "answer_log" ("expert_id", "idempotency_key");
CREATE UNIQUE INDEX "ix_answer_log_judgment_id_revision" ON "answer_log" ("judgment_id", "revision");
CREATE INDEX "ix_answer_log_survey_id_recorded_at" ON "answer_log" ("survey_id", "recorded_at");
CREATE INDEX "ix_api_keys_hash" ON "api_keys" ("hash");
CREATE INDEX "ix_api_keys_organiser_id" ON "api_keys" ("organiser_id");
CREATE INDEX "ix_expert_links_expert_id" ON "expert_links" ("expert_id");
CREATE INDEX "ix_experts_survey_id" ON "experts" ("survey_id");
CREATE INDEX "ix_import_receipts_origin" ON "import_receipts" ("origin");
CREATE INDEX "ix_items_survey_id" ON "items" ("survey_id");
CREATE INDEX "ix_letters_due_at" ON "letters" ("due_at");
CREATE INDEX "ix_letters_expert_id" ON "letters" ("expert_id");
CREATE INDEX "ix_memberships_organiser_id" ON "memberships" ("organiser_id");
CREATE UNIQUE INDEX "ix_organisers_normalized_user_name" ON "organisers" ("normalized_user_name");
CREATE INDEX "ix_organisers_session_credential" ON "organisers" ("session_credential");
CREATE INDEX "ix_pictures_survey_id" ON "pictures" ("survey_id");
CREATE INDEX "ix_receipts_created_at" ON "receipts" ("created_at");
CREATE INDEX "ix_skips_expert_id" ON "skips" ("expert_id");
CREATE INDEX "ix_surveys_owner_id" ON "surveys" ("owner_id");
CREATE TABLE "outbox_set_aside" (
    "digest" TEXT NOT NULL CONSTRAINT "pk_outbox_set_aside" PRIMARY KEY,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "trace_parent" TEXT NULL,
    "cause" TEXT NOT NULL,
    "set_aside_at" TEXT NOT NULL
);
CREATE TABLE "used_keys" (
    "expert_id" TEXT NOT NULL,
    "use" INTEGER NOT NULL,
    "key" TEXT NOT NULL,
    "skip_id" TEXT NULL,
    CONSTRAINT "pk_used_keys" PRIMARY KEY ("expert_id", "key", "use"),
    CONSTRAINT "fk_used_keys_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE TABLE "dealt_pairs" (
    "id" TEXT NOT NULL CONSTRAINT "pk_dealt_pairs" PRIMARY KEY,
    "expert_id" TEXT NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "is_spare" INTEGER NOT NULL,
    "dealt_at" TEXT NOT NULL,
    CONSTRAINT "fk_dealt_pairs_experts_expert_id" FOREIGN KEY ("expert_id") REFERENCES "experts" ("id") ON DELETE CASCADE
);
CREATE INDEX "ix_dealt_pairs_expert_id" ON "dealt_pairs" ("expert_id");
CREATE TABLE "changes" (
    "id" TEXT NOT NULL CONSTRAINT "pk_changes" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "at" TEXT NOT NULL,
    "by" TEXT NOT NULL,
    "what" TEXT NOT NULL,
    "subject" TEXT NULL,
    "expert_id" TEXT NULL,
    "from" TEXT NULL,
    "to" TEXT NULL,
    "is_from_archive" INTEGER NOT NULL
);
CREATE TABLE "ended_sessions" (
    "id" TEXT NOT NULL CONSTRAINT "pk_ended_sessions" PRIMARY KEY,
    "expires_at" TEXT NOT NULL
);
CREATE TABLE "mail_states" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_mail_states" PRIMARY KEY AUTOINCREMENT,
    "counted_from" TEXT NULL,
    "sent" INTEGER NOT NULL,
    "paused_until" TEXT NULL,
    "fault" TEXT NULL
);
CREATE TABLE "waiting_parts" (
    "message_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "data" BLOB NOT NULL,
    "received_at" TEXT NOT NULL,
    CONSTRAINT "pk_waiting_parts" PRIMARY KEY ("message_id", "number")
);
CREATE INDEX "ix_changes_survey_id_at" ON "changes" ("survey_id", "at");
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201659_Initial', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261219205844_UsedKeysAndSetAsideEvents', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261219234529_DealtPairsAndAnswerTimes', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261220002644_SignOnChangesAndMail', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261220042326_RatingsTermsAndConflicts', '10.0.15');
INSERT INTO organisers VALUES ('01A291CD-9E24-729D-9525-240EE31DBD6E', '11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 0, 'AQAAAAIAAYagAAAAEBuEr3qdZEkg87N5e1NoULDRmTTHXDmRUcL7Zi2G9/v7aNHwIenmFpqUw9/p4QQsUg==', 'DOBD2J5UUIJKB5J46Z4VMKGQD54SYCZB', '15a85012-1b68-4a93-af67-129063e2ffc1', NULL, 0, 0, NULL, 1, 0, NULL, NULL);
INSERT INTO outbox VALUES (28, 'steelyard.v1.judgment-recorded', '{"surveyId":"01a291cd-9fe5-7b93-aa3a-a95b37a4fcd1","expertId":"01a291cd-a807-752f-98be-8d0004d7acf2","judgmentId":"6b25fd78-7ec1-6725-7ae6-f26c58c71588","revision":1,"a":"01a291cd-9fea-73c0-ad39-76b80dc39fbf","b":"01a291cd-9fee-7932-a84b-5e8c15cd4b29","ratio":4,"recordedAt":"2026-12-20T04:55:13.731117+00:00","criterionId":null}', '2026-12-20 04:55:13.790285', NULL);
INSERT INTO suggestions VALUES ('01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 9, '[{"criterionId":null,"a":"01a291cd-9fea-73c0-ad39-76b80dc39fbf","b":"01a291cd-9fee-7932-a84b-5e8c15cd4b29","answers":0,"gain":0.5966621},{"criterionId":null,"a":"01a291cd-9fea-73c0-ad39-76b80dc39fbf","b":"01a291cd-9fee-76a2-8727-f393733d4451","answers":1,"gain":0.21811894},{"criterionId":null,"a":"01a291cd-9fee-76a2-8727-f393733d4451","b":"01a291cd-9fee-7932-a84b-5e8c15cd4b29","answers":1,"gain":0.11338624}]');
INSERT INTO suggestions VALUES ('01A291CD-AC9A-7CA0-B81C-88BD411A526A', 3, '[{"criterionId":"01a291cd-acb1-74c0-ab73-3d8a8e94358b","a":"01a291cd-ac9a-7377-9b89-b313cb327570","b":"01a291cd-ac9a-7cef-9241-e5791e8871c1","answers":1,"gain":0.114216164}]');
INSERT INTO api_keys VALUES ('01A291CD-9F6A-7DAC-88CD-974412EC058E', '01A291CD-9E24-729D-9525-240EE31DBD6E', 'Simulated', '150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78', '2026-12-20 04:55:01.738963');
INSERT INTO surveys VALUES ('01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-9E24-729D-9525-240EE31DBD6E', 'A test', NULL, '[]', '{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false}', 0, 1, NULL, 0, '{"credentials":["11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0","150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78"],"resultsLinkHash":"850cf25b1ee2f988eeefcc66d9560b54096bbb0d31834254e1557261f7c32222","admitsExperts":false}', NULL, '2026-12-20 04:55:01.860916', 2, NULL, NULL, NULL);
INSERT INTO surveys VALUES ('01A291CD-AC9A-7CA0-B81C-88BD411A526A', '01A291CD-9E24-729D-9525-240EE31DBD6E', 'Simulated hierarchy', NULL, '[{"id":"01a291cd-ac9a-7ca0-b81c-88bd411a526a","name":"Simulated hierarchy","children":["01a291cd-aca4-7f21-89ae-36aae096ee8a","01a291cd-acb1-74c0-ab73-3d8a8e94358b"],"values":[1,1],"lowerIsBetter":false},{"id":"01a291cd-aca4-7f21-89ae-36aae096ee8a","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a291cd-acb1-74c0-ab73-3d8a8e94358b","name":"Taste","children":null,"values":null,"lowerIsBetter":false}]', '{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false}', 0, 1, NULL, 0, '{"credentials":["11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0","150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-20 04:55:05.114492', 1, NULL, NULL, NULL);
INSERT INTO surveys VALUES ('01A291CD-B131-79B9-B937-AD83E2BFD4A0', '01A291CD-9E24-729D-9525-240EE31DBD6E', 'A portfolio', NULL, '[{"id":"01a291cd-b131-79b9-b937-ad83e2bfd4a0","name":"A portfolio","children":["01a291cd-b132-7952-a740-7c54577f3fd1","01a291cd-b13a-7e3a-a96a-0d610226a99c"],"values":[3,1],"lowerIsBetter":false},{"id":"01a291cd-b132-7952-a740-7c54577f3fd1","name":"Fit","children":null,"values":null,"lowerIsBetter":false,"levels":[{"id":"e9148f27-c66c-8974-e5c0-d6cebec8a271","name":"Good","score":1},{"id":"82350d80-5137-fdad-0f1d-e47812f5761d","name":"Fair","score":0.5},{"id":"a5354b2d-7986-0805-1458-f9bef1959c06","name":"Poor","score":0}]},{"id":"01a291cd-b13a-7e3a-a96a-0d610226a99c","name":"Gain","children":null,"values":null,"lowerIsBetter":false,"figures":[-10,0,10],"points":[{"figure":-10,"score":0},{"figure":10,"score":1}]}]', '{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false}', 0, 1, NULL, 0, '{"credentials":["11a6fbdba77810eecb545dcb0badb8e2834286765aea73b9716719580a8407b0","150dc3e3301f155a891dce72e3b61f9d172345a1b55341415bee0623c9bbfb78"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-20 04:55:06.28988', 1, NULL, NULL, '{"known":{},"unit":null,"costs":{"A":9,"B":4,"C":4},"funds":10,"rules":[],"divide":null,"assignments":[]}');
INSERT INTO experts VALUES ('01A291CD-A739-7461-B1AF-59FF06831DB3', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 'Simulated 1', NULL, 2.0, 'Group', 0, 0, NULL, NULL, '2026-12-20 04:55:03.736877', 1, 4, '2026-12-20 04:55:04.352721', NULL, NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A291CD-A807-752F-98BE-8D0004D7ACF2', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 'Simulated 2', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-20 04:55:03.943407', 1, 4, '2026-12-20 04:55:13.731117', NULL, NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A291CD-ACF5-7EC8-A205-0BE4E51FC4BC', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 'Simulated 3', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-20 04:55:05.20509', 1, 2, '2026-12-20 04:55:05.251329', NULL, NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A291CD-B1B5-751A-B164-0F786A65C93F', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 'Simulated 4', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-20 04:55:06.421704', 1, 4, '2026-12-20 04:55:06.510222', NULL, NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A291CD-B216-721C-B74B-428AD4E06385', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 'Simulated 5', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-20 04:55:06.518954', 2, 3, '2026-12-20 04:55:06.586228', NULL, NULL, NULL, NULL, '[{"item":"01a291cd-b131-7690-ad29-98e4ec8baa9f","isOwn":true}]');
INSERT INTO items VALUES ('01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 0, 1, 'Tea', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-9FEE-76A2-8727-F393733D4451', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 0, 2, 'Café', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-9FEE-7932-A84B-5E8C15CD4B29', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', 0, 3, 'Water', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-AC9A-7377-9B89-B313CB327570', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-AC9A-7CEF-9241-E5791E8871C1', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-ACA4-7F21-89AE-36AAE096EE8A', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 1, 4, 'Price', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-ACB1-74C0-AB73-3D8A8E94358B', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', 1, 5, 'Taste', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-B131-7690-AD29-98E4EC8BAA9F', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-B131-7D98-9AB2-29FED4377330', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 0, 3, 'C', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-B131-7F98-9443-6E7391D310CC', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 1, 5, 'Fit', NULL, NULL);
INSERT INTO items VALUES ('01A291CD-B13A-7E3A-A96A-0D610226A99C', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', 1, 6, 'Gain', NULL, NULL);
INSERT INTO memberships VALUES ('01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-9E24-729D-9525-240EE31DBD6E');
INSERT INTO memberships VALUES ('01A291CD-AC9A-7CA0-B81C-88BD411A526A', '01A291CD-9E24-729D-9525-240EE31DBD6E');
INSERT INTO memberships VALUES ('01A291CD-B131-79B9-B937-AD83E2BFD4A0', '01A291CD-9E24-729D-9525-240EE31DBD6E');
INSERT INTO answer_log VALUES ('01A291CD-A938-724E-8B91-75D6E2EF73A4', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-A739-7461-B1AF-59FF06831DB3', '3DE008F5-EDB8-4C96-3E7A-2B977FE38E43', 1, NULL, '01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FEE-76A2-8727-F393733D4451', 2.0, NULL, 'first', '2026-12-20 04:55:04.240271', NULL, NULL);
INSERT INTO answer_log VALUES ('01A291CD-A983-70AB-A1FE-E289597FA2C5', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-A739-7461-B1AF-59FF06831DB3', '1C6D53AF-F653-DFB2-0A89-F5E2221E0FBF', 1, NULL, '01A291CD-9FEE-7932-A84B-5E8C15CD4B29', '01A291CD-9FEE-76A2-8727-F393733D4451', 9.0, NULL, NULL, '2026-12-20 04:55:04.32353', NULL, NULL);
INSERT INTO answer_log VALUES ('01A291CD-A9A3-76B5-9B1A-6FCF531A2ACD', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-A739-7461-B1AF-59FF06831DB3', '1C6D53AF-F653-DFB2-0A89-F5E2221E0FBF', 2, NULL, '01A291CD-9FEE-76A2-8727-F393733D4451', '01A291CD-9FEE-7932-A84B-5E8C15CD4B29', 3.0, NULL, NULL, '2026-12-20 04:55:04.352721', NULL, NULL);
INSERT INTO answer_log VALUES ('01A291CD-A9AD-7000-AD05-CA1B8C39C35E', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-A807-752F-98BE-8D0004D7ACF2', '4442ED27-7128-BC7B-0EDE-52B6B97A77DC', 1, NULL, '01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FEE-76A2-8727-F393733D4451', 9.0, NULL, NULL, '2026-12-20 04:55:04.365047', NULL, NULL);
INSERT INTO answer_log VALUES ('01A291CD-A9E1-7692-B6DB-E0A0BBE5C24C', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-A807-752F-98BE-8D0004D7ACF2', '4442ED27-7128-BC7B-0EDE-52B6B97A77DC', 2, NULL, '01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FEE-76A2-8727-F393733D4451', NULL, NULL, NULL, '2026-12-20 04:55:04.415964', NULL, NULL);
INSERT INTO answer_log VALUES ('01A291CD-AD23-70E5-9CAE-2170E0941DA9', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', '01A291CD-ACF5-7EC8-A205-0BE4E51FC4BC', '7E85D7FF-20FB-AEDD-AFB9-E5BF14050FE3', 1, '01A291CD-ACB1-74C0-AB73-3D8A8E94358B', '01A291CD-AC9A-7377-9B89-B313CB327570', '01A291CD-AC9A-7CEF-9241-E5791E8871C1', 1.0, NULL, NULL, '2026-12-20 04:55:05.251329', NULL, NULL);
INSERT INTO answer_log VALUES ('01A291CD-B1D8-74A2-9018-7D2AA1D5AA62', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', '01A291CD-B1B5-751A-B164-0F786A65C93F', 'CAC634AD-7EEA-D93A-EBCC-EA976955E1D3', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', NULL, NULL, NULL, '2026-12-20 04:55:06.456133', NULL, 'E9148F27-C66C-8974-E5C0-D6CEBEC8A271');
INSERT INTO answer_log VALUES ('01A291CD-B200-7BC3-9164-3E53531810D1', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', '01A291CD-B1B5-751A-B164-0F786A65C93F', 'F92AD230-435D-81AB-FB80-5593A2F99912', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7F98-9443-6E7391D310CC', '01A291CD-B131-7F98-9443-6E7391D310CC', NULL, NULL, NULL, '2026-12-20 04:55:06.495974', NULL, '82350D80-5137-FDAD-0F1D-E47812F5761D');
INSERT INTO answer_log VALUES ('01A291CD-B20E-79EF-89B1-3910ECE19326', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', '01A291CD-B1B5-751A-B164-0F786A65C93F', '2AFB23BB-29FE-B228-DA2C-DB21485CF929', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7D98-9AB2-29FED4377330', '01A291CD-B131-7D98-9AB2-29FED4377330', NULL, NULL, NULL, '2026-12-20 04:55:06.510222', NULL, '82350D80-5137-FDAD-0F1D-E47812F5761D');
INSERT INTO answer_log VALUES ('01A291CD-B228-78FA-8471-1854FE7BD52A', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', '01A291CD-B216-721C-B74B-428AD4E06385', 'ABA85BEB-03E1-2B46-52BC-6B4691E40A16', 1, '01A291CD-B132-7952-A740-7C54577F3FD1', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', '01A291CD-B131-7690-AD29-98E4EC8BAA9F', NULL, NULL, NULL, '2026-12-20 04:55:06.536698', NULL, 'A5354B2D-7986-0805-1458-F9BEF1959C06');
INSERT INTO answer_log VALUES ('01A291CD-CE4F-70EA-8132-D4555CE6FCDF', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '01A291CD-A807-752F-98BE-8D0004D7ACF2', '6B25FD78-7EC1-6725-7AE6-F26C58C71588', 1, NULL, '01A291CD-9FEA-73C0-AD39-76B80DC39FBF', '01A291CD-9FEE-7932-A84B-5E8C15CD4B29', 4.0, NULL, NULL, '2026-12-20 04:55:13.731117', NULL, NULL);
INSERT INTO expert_links VALUES ('3cd8d9cb15d02d6b6cb2fa49b405e9e2c1bd167090592b4b35b1b756632dd8e9', '01A291CD-A739-7461-B1AF-59FF06831DB3', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1');
INSERT INTO expert_links VALUES ('890d7960d2e8d535e172fc25913bab236d830044e78838dee16958ee66e9ab7c', '01A291CD-A807-752F-98BE-8D0004D7ACF2', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1');
INSERT INTO expert_links VALUES ('942cb639e90a0027a30bd7fe8322365d36c0a54e9be259a2d2afa04e792d338a', '01A291CD-ACF5-7EC8-A205-0BE4E51FC4BC', '01A291CD-AC9A-7CA0-B81C-88BD411A526A');
INSERT INTO expert_links VALUES ('5293dcb53eebcbe3f2e4e9322ad87ef31b69d76b990af8eec191e3b8ea58c98b', '01A291CD-B1B5-751A-B164-0F786A65C93F', '01A291CD-B131-79B9-B937-AD83E2BFD4A0');
INSERT INTO expert_links VALUES ('cfb01f95230cc6cf91f4f48efc92b4871f346727be50037cb1506ea6e654af95', '01A291CD-B216-721C-B74B-428AD4E06385', '01A291CD-B131-79B9-B937-AD83E2BFD4A0');
INSERT INTO changes VALUES ('01A291CD-A098-7F0C-BFDA-D11C3D5503AF', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '2026-12-20 04:55:02.03959', 'simulated@example.org', 'created', NULL, NULL, NULL, 'open', 0);
INSERT INTO changes VALUES ('01A291CD-A790-7F13-A128-F7B151909339', '01A291CD-9FE5-7B93-AA3A-A95B37A4FCD1', '2026-12-20 04:55:03.824837', 'simulated@example.org', 'weight', NULL, '01A291CD-A739-7461-B1AF-59FF06831DB3', NULL, '2', 0);
INSERT INTO changes VALUES ('01A291CD-ACCE-7532-91BD-F07DB1DAF586', '01A291CD-AC9A-7CA0-B81C-88BD411A526A', '2026-12-20 04:55:05.1664', 'simulated@example.org', 'created', NULL, NULL, NULL, 'open', 0);
INSERT INTO changes VALUES ('01A291CD-B185-7B68-99FF-65F0A6D7C07D', '01A291CD-B131-79B9-B937-AD83E2BFD4A0', '2026-12-20 04:55:06.373434', 'simulated@example.org', 'created', NULL, NULL, NULL, 'open', 0);
INSERT INTO mail_states VALUES (1, NULL, 0, NULL, NULL);
