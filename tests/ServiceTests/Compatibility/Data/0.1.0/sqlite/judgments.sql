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
);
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
    "resent_at" TEXT NULL,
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
    "asked_at" TEXT NULL,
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
    "recorded_at" TEXT NOT NULL,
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
CREATE INDEX "ix_answer_log_survey_id" ON "answer_log" ("survey_id");
CREATE INDEX "ix_api_keys_hash" ON "api_keys" ("hash");
CREATE INDEX "ix_api_keys_organiser_id" ON "api_keys" ("organiser_id");
CREATE INDEX "ix_expert_links_expert_id" ON "expert_links" ("expert_id");
CREATE INDEX "ix_experts_survey_id" ON "experts" ("survey_id");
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
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218193921_Initial', '10.0.15');
INSERT INTO organisers VALUES ('01A28AB3-12B8-7376-8131-8CF8E3301179', '9ad407e6a614d1fba2cd093d830d96dc5a1740c45c45b6bb227f3328494632ad', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 0, 'AQAAAAIAAYagAAAAEBlv3yb//S7roLri7612Q1oAoOzrz6gGe+3A1T3oaE1tninB1YXJZaovwxnhoRW3XA==', 'Q2VVTGK5LOAEVSY6ZOJEX7YC2RJMOVMY', 'd04ed67a-ed73-42b2-b2e1-3ae3bbc0eb19', NULL, 0, 0, NULL, 1, 0);
INSERT INTO outbox VALUES (18, 'JudgmentRecorded', '{"surveyId":"01a28ab3-15ca-74b1-a51e-9851dffc405c","expertId":"01a28ab3-1e0f-7d19-8759-485a84842073","judgmentId":"4f407d29-a6c4-df94-1468-652924238567","revision":1,"a":"01a28ab3-15d5-717d-8d8d-4c05f618a566","b":"01a28ab3-15d5-7e1c-868f-54738a0c7541","ratio":4,"recordedAt":"2026-12-18T19:48:52.721472+00:00","criterionId":null}', '2026-12-18 19:48:52.787417', NULL);
INSERT INTO suggestions VALUES ('01A28AB3-15CA-74B1-A51E-9851DFFC405C', 9, '[{"criterionId":null,"a":"01a28ab3-15d5-717d-8d8d-4c05f618a566","b":"01a28ab3-15d5-7e1c-868f-54738a0c7541","answers":0},{"criterionId":null,"a":"01a28ab3-15d5-717d-8d8d-4c05f618a566","b":"01a28ab3-15d5-72ad-8d56-a830cf171247","answers":1},{"criterionId":null,"a":"01a28ab3-15d5-72ad-8d56-a830cf171247","b":"01a28ab3-15d5-7e1c-868f-54738a0c7541","answers":1}]');
INSERT INTO suggestions VALUES ('01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 3, '[{"criterionId":"01a28ab3-25ed-7156-bdda-7d9144c6a343","a":"01a28ab3-25e2-7656-a568-48d552a20994","b":"01a28ab3-25e2-7758-b071-fca38e6190d6","answers":1}]');
INSERT INTO api_keys VALUES ('01A28AB3-157F-76DC-A031-C2BB26360B4D', '01A28AB3-12B8-7376-8131-8CF8E3301179', 'Simulated', '4472a33ae15562f433edb0b7c76807d214bfdcde90ac28f0e652b20b8a5bca29', '2026-12-18 19:48:41.983591');
INSERT INTO surveys VALUES ('01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-12B8-7376-8131-8CF8E3301179', 'A test', NULL, '[]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["9ad407e6a614d1fba2cd093d830d96dc5a1740c45c45b6bb227f3328494632ad","4472a33ae15562f433edb0b7c76807d214bfdcde90ac28f0e652b20b8a5bca29"],"resultsLinkHash":"18cbdd407e23598e0aa5b720e924da14f620ac73b8ddb03c9628e6479118eb48","admitsExperts":false}', NULL, '2026-12-18 19:48:42.057825', 2, NULL);
INSERT INTO surveys VALUES ('01A28AB3-25DD-70E3-846A-AE7B5E4863C4', '01A28AB3-12B8-7376-8131-8CF8E3301179', 'Simulated hierarchy', NULL, '[{"id":"01a28ab3-25dd-70e3-846a-ae7b5e4863c4","name":"Simulated hierarchy","children":["01a28ab3-25e4-70b3-8fe9-eb88a60f88f6","01a28ab3-25ed-7156-bdda-7d9144c6a343"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ab3-25e4-70b3-8fe9-eb88a60f88f6","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ab3-25ed-7156-bdda-7d9144c6a343","name":"Taste","children":null,"values":null,"lowerIsBetter":false}]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["9ad407e6a614d1fba2cd093d830d96dc5a1740c45c45b6bb227f3328494632ad","4472a33ae15562f433edb0b7c76807d214bfdcde90ac28f0e652b20b8a5bca29"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-18 19:48:46.173701', 1, NULL);
INSERT INTO experts VALUES ('01A28AB3-1D85-7B83-ADBD-5264C02188ED', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 'Simulated 1', NULL, 2.0, 'Group', 0, 0, NULL, NULL, '2026-12-18 19:48:44.03699', 1, 4, '2026-12-18 19:48:44.688983', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A28AB3-1E0F-7D19-8759-485A84842073', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 'Simulated 2', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-18 19:48:44.175166', 1, 4, '2026-12-18 19:48:52.721472', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A28AB3-2611-79FE-966F-225570E3230F', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 'Simulated 3', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-18 19:48:46.225144', 1, 2, '2026-12-18 19:48:46.289701', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 0, 1, 'Tea', NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-15D5-72AD-8D56-A830CF171247', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 0, 2, 'Café', NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-15D5-7E1C-868F-54738A0C7541', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 0, 3, 'Water', NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-25E2-7656-A568-48D552A20994', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-25E2-7758-B071-FCA38E6190D6', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-25E4-70B3-8FE9-EB88A60F88F6', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 1, 4, 'Price', NULL, NULL);
INSERT INTO items VALUES ('01A28AB3-25ED-7156-BDDA-7D9144C6A343', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 1, 5, 'Taste', NULL, NULL);
INSERT INTO memberships VALUES ('01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-12B8-7376-8131-8CF8E3301179');
INSERT INTO memberships VALUES ('01A28AB3-25DD-70E3-846A-AE7B5E4863C4', '01A28AB3-12B8-7376-8131-8CF8E3301179');
INSERT INTO answer_log VALUES ('01A28AB3-1F3C-7142-BDA5-254EFC0809A6', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1D85-7B83-ADBD-5264C02188ED', '54076C29-0A04-01FD-B35A-1E7E08C6D033', 1, NULL, '01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15D5-72AD-8D56-A830CF171247', 2.0, NULL, 'first', '2026-12-18 19:48:44.480533');
INSERT INTO answer_log VALUES ('01A28AB3-1FE7-74D6-BFFA-36A40E07DEC1', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1D85-7B83-ADBD-5264C02188ED', '42AB5E93-6406-DD9E-D249-BA701A256B10', 1, NULL, '01A28AB3-15D5-7E1C-868F-54738A0C7541', '01A28AB3-15D5-72AD-8D56-A830CF171247', 9.0, NULL, NULL, '2026-12-18 19:48:44.647413');
INSERT INTO answer_log VALUES ('01A28AB3-2010-7A34-9533-9AD6830184DA', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1D85-7B83-ADBD-5264C02188ED', '42AB5E93-6406-DD9E-D249-BA701A256B10', 2, NULL, '01A28AB3-15D5-72AD-8D56-A830CF171247', '01A28AB3-15D5-7E1C-868F-54738A0C7541', 3.0, NULL, NULL, '2026-12-18 19:48:44.688983');
INSERT INTO answer_log VALUES ('01A28AB3-208B-75BF-8F82-9F18DFAF3655', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1E0F-7D19-8759-485A84842073', '0EC8FB1F-8FDE-0B22-BA99-5CFECA5FEB33', 1, NULL, '01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15D5-72AD-8D56-A830CF171247', 9.0, NULL, NULL, '2026-12-18 19:48:44.811623');
INSERT INTO answer_log VALUES ('01A28AB3-2145-7B14-B0D8-3A747D9DC3ED', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1E0F-7D19-8759-485A84842073', '0EC8FB1F-8FDE-0B22-BA99-5CFECA5FEB33', 2, NULL, '01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15D5-72AD-8D56-A830CF171247', NULL, NULL, NULL, '2026-12-18 19:48:44.997357');
INSERT INTO answer_log VALUES ('01A28AB3-2651-7303-A8E8-997C3CB925A8', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', '01A28AB3-2611-79FE-966F-225570E3230F', 'E4383609-B1D3-DFC7-99E8-5B7A10C0C984', 1, '01A28AB3-25ED-7156-BDDA-7D9144C6A343', '01A28AB3-25E2-7656-A568-48D552A20994', '01A28AB3-25E2-7758-B071-FCA38E6190D6', 1.0, NULL, NULL, '2026-12-18 19:48:46.289701');
INSERT INTO answer_log VALUES ('01A28AB3-3F62-7E4B-8AB5-B48BE7EC06D4', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1E0F-7D19-8759-485A84842073', '4F407D29-A6C4-DF94-1468-652924238567', 1, NULL, '01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15D5-7E1C-868F-54738A0C7541', 4.0, NULL, NULL, '2026-12-18 19:48:52.721472');
INSERT INTO expert_links VALUES ('deadbab0fcd4c9c5a0fbf11bb245e5cd4483f655857e0f7c291689eb1dd1d182', '01A28AB3-1D85-7B83-ADBD-5264C02188ED', '01A28AB3-15CA-74B1-A51E-9851DFFC405C');
INSERT INTO expert_links VALUES ('ad8787060b09252654d2f846b85867af44a801e05ccf652c56591ba8f2269cfb', '01A28AB3-1E0F-7D19-8759-485A84842073', '01A28AB3-15CA-74B1-A51E-9851DFFC405C');
INSERT INTO expert_links VALUES ('d81619285493c0ec10240c02bc8408ba1caba6867a534b7b295a4af815e04aff', '01A28AB3-2611-79FE-966F-225570E3230F', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4');
