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
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218200316_Initial', '10.0.15');
INSERT INTO organisers VALUES ('01A28AC2-8FFA-73FD-9647-DA488EB3404B', '2320200ffb4cb0b0122de056d2487e60e6b7229459cddf8b455221c2ca61caf6', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 0, 'AQAAAAIAAYagAAAAEH0N8MFOnOs3L+HE8WgWYW2zYd+ZZnXJ9GUgco6sobRcOkZJhSApSQYE30f3FeXe/g==', 'DCEAQEQ3E6HP45HOIHQ52T645P7GXHMF', '3eb03c35-a907-4fa4-9118-c87d6f828925', NULL, 0, 0, NULL, 1, 0);
INSERT INTO outbox VALUES (18, 'JudgmentRecorded', '{"surveyId":"01a28ac2-917c-7529-a5fa-e3cda42514d5","expertId":"01a28ac2-95fd-7f71-b4a0-e6c04f94f135","judgmentId":"069f69a8-c003-b328-f0fe-92bd3bf075b4","revision":1,"a":"01a28ac2-9183-7f2b-8eb8-5e84a37f765d","b":"01a28ac2-9183-7f3a-b571-ce610b53fe13","ratio":4,"recordedAt":"2026-12-18T20:05:43.541969+00:00","criterionId":null}', '2026-12-18 20:05:43.589652', NULL);
INSERT INTO suggestions VALUES ('01A28AC2-917C-7529-A5FA-E3CDA42514D5', 9, '[{"criterionId":null,"a":"01a28ac2-9183-7f2b-8eb8-5e84a37f765d","b":"01a28ac2-9183-7f3a-b571-ce610b53fe13","answers":0},{"criterionId":null,"a":"01a28ac2-9183-7f2b-8eb8-5e84a37f765d","b":"01a28ac2-9183-7da7-80d3-062a3fd8eb3e","answers":1},{"criterionId":null,"a":"01a28ac2-9183-7da7-80d3-062a3fd8eb3e","b":"01a28ac2-9183-7f3a-b571-ce610b53fe13","answers":1}]');
INSERT INTO suggestions VALUES ('01A28AC2-9989-77F3-9F04-14C03EECAD23', 3, '[{"criterionId":"01a28ac2-99ad-73e7-b4fa-93b9668f4e22","a":"01a28ac2-999b-7c91-990b-6a876d3dcc3d","b":"01a28ac2-999b-759a-bbf2-bb00cb22f2ea","answers":1}]');
INSERT INTO api_keys VALUES ('01A28AC2-912F-7E28-BB1E-8B314521F1BD', '01A28AC2-8FFA-73FD-9647-DA488EB3404B', 'Simulated', '3cad2445ef917511d77c37034c135ff082a239788d1306f14c1f49e02a4a71b4', '2026-12-18 20:05:36.687163');
INSERT INTO surveys VALUES ('01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-8FFA-73FD-9647-DA488EB3404B', 'A test', NULL, '[]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["2320200ffb4cb0b0122de056d2487e60e6b7229459cddf8b455221c2ca61caf6","3cad2445ef917511d77c37034c135ff082a239788d1306f14c1f49e02a4a71b4"],"resultsLinkHash":"c6638f2fbcfec113d8a24512d16581f117cb214d800d782efe5fe1e358d464cd","admitsExperts":false}', NULL, '2026-12-18 20:05:36.764055', 2, NULL);
INSERT INTO surveys VALUES ('01A28AC2-9989-77F3-9F04-14C03EECAD23', '01A28AC2-8FFA-73FD-9647-DA488EB3404B', 'Simulated hierarchy', NULL, '[{"id":"01a28ac2-9989-77f3-9f04-14c03eecad23","name":"Simulated hierarchy","children":["01a28ac2-99a1-792a-b763-87f4ed9bd667","01a28ac2-99ad-73e7-b4fa-93b9668f4e22"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ac2-99a1-792a-b763-87f4ed9bd667","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ac2-99ad-73e7-b4fa-93b9668f4e22","name":"Taste","children":null,"values":null,"lowerIsBetter":false}]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2}', 0, 1, NULL, 0, '{"credentials":["2320200ffb4cb0b0122de056d2487e60e6b7229459cddf8b455221c2ca61caf6","3cad2445ef917511d77c37034c135ff082a239788d1306f14c1f49e02a4a71b4"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-18 20:05:38.825763', 1, NULL);
INSERT INTO experts VALUES ('01A28AC2-95BB-75CA-A87E-8A79ABA393E0', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 'Simulated 1', NULL, 2.0, 'Group', 0, 0, NULL, NULL, '2026-12-18 20:05:37.850094', 1, 4, '2026-12-18 20:05:38.200303', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A28AC2-95FD-7F71-B4A0-E6C04F94F135', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 'Simulated 2', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-18 20:05:37.91695', 1, 4, '2026-12-18 20:05:43.541969', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A28AC2-99C0-7D81-B5B5-AEEC96B432B0', '01A28AC2-9989-77F3-9F04-14C03EECAD23', 'Simulated 3', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-18 20:05:38.880309', 1, 2, '2026-12-18 20:05:38.897346', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 0, 2, 'Café', NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 0, 1, 'Tea', NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-9183-7F3A-B571-CE610B53FE13', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 0, 3, 'Water', NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-999B-759A-BBF2-BB00CB22F2EA', '01A28AC2-9989-77F3-9F04-14C03EECAD23', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-999B-7C91-990B-6A876D3DCC3D', '01A28AC2-9989-77F3-9F04-14C03EECAD23', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-99A1-792A-B763-87F4ED9BD667', '01A28AC2-9989-77F3-9F04-14C03EECAD23', 1, 4, 'Price', NULL, NULL);
INSERT INTO items VALUES ('01A28AC2-99AD-73E7-B4FA-93B9668F4E22', '01A28AC2-9989-77F3-9F04-14C03EECAD23', 1, 5, 'Taste', NULL, NULL);
INSERT INTO memberships VALUES ('01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-8FFA-73FD-9647-DA488EB3404B');
INSERT INTO memberships VALUES ('01A28AC2-9989-77F3-9F04-14C03EECAD23', '01A28AC2-8FFA-73FD-9647-DA488EB3404B');
INSERT INTO answer_log VALUES ('01A28AC2-9672-71AF-A9FA-AD7434F7219E', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95BB-75CA-A87E-8A79ABA393E0', 'B565EE35-490A-A837-CCFA-D63824642B73', 1, NULL, '01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', 2.0, NULL, 'first', '2026-12-18 20:05:38.037465');
INSERT INTO answer_log VALUES ('01A28AC2-96DC-7477-B632-022A72F956F5', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95BB-75CA-A87E-8A79ABA393E0', '0D03510E-0857-DCFE-7353-D475CC5E1931', 1, NULL, '01A28AC2-9183-7F3A-B571-CE610B53FE13', '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', 9.0, NULL, NULL, '2026-12-18 20:05:38.140211');
INSERT INTO answer_log VALUES ('01A28AC2-9718-71BC-B2A7-5F3BA23846F7', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95BB-75CA-A87E-8A79ABA393E0', '0D03510E-0857-DCFE-7353-D475CC5E1931', 2, NULL, '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', '01A28AC2-9183-7F3A-B571-CE610B53FE13', 3.0, NULL, NULL, '2026-12-18 20:05:38.200303');
INSERT INTO answer_log VALUES ('01A28AC2-9731-7744-86C5-5A7545D05294', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95FD-7F71-B4A0-E6C04F94F135', 'F416B0A1-7563-CD53-F33A-72A20035687B', 1, NULL, '01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', 9.0, NULL, NULL, '2026-12-18 20:05:38.22558');
INSERT INTO answer_log VALUES ('01A28AC2-97A1-7CED-ACD3-B85EB8DFA03B', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95FD-7F71-B4A0-E6C04F94F135', 'F416B0A1-7563-CD53-F33A-72A20035687B', 2, NULL, '01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', NULL, NULL, NULL, '2026-12-18 20:05:38.337587');
INSERT INTO answer_log VALUES ('01A28AC2-99D1-705E-BC58-91AFCDD58536', '01A28AC2-9989-77F3-9F04-14C03EECAD23', '01A28AC2-99C0-7D81-B5B5-AEEC96B432B0', '1CD1AB96-E2E4-C0DF-A0FB-2C82D02B227C', 1, '01A28AC2-99AD-73E7-B4FA-93B9668F4E22', '01A28AC2-999B-7C91-990B-6A876D3DCC3D', '01A28AC2-999B-759A-BBF2-BB00CB22F2EA', 1.0, NULL, NULL, '2026-12-18 20:05:38.897346');
INSERT INTO answer_log VALUES ('01A28AC2-ABE8-7F37-ADA3-75DEA9A08E0B', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95FD-7F71-B4A0-E6C04F94F135', '069F69A8-C003-B328-F0FE-92BD3BF075B4', 1, NULL, '01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-9183-7F3A-B571-CE610B53FE13', 4.0, NULL, NULL, '2026-12-18 20:05:43.541969');
INSERT INTO expert_links VALUES ('1f168461af6a7e1aa75d7232a7a9dfdbed65a09b642eee56a76ab1c28c8012a4', '01A28AC2-95BB-75CA-A87E-8A79ABA393E0', '01A28AC2-917C-7529-A5FA-E3CDA42514D5');
INSERT INTO expert_links VALUES ('c07af604f809c52ff785d75ae54f5adc3ef3819f90384fb5868fa52f1d4ddf6a', '01A28AC2-95FD-7F71-B4A0-E6C04F94F135', '01A28AC2-917C-7529-A5FA-E3CDA42514D5');
INSERT INTO expert_links VALUES ('9d96ea282b744026a728ad435efd68c611a05eb5a6ffbd19e14a1e4c52c3e1ea', '01A28AC2-99C0-7D81-B5B5-AEEC96B432B0', '01A28AC2-9989-77F3-9F04-14C03EECAD23');
