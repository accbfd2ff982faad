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
    "resent_at" TEXT NULL, "open_link_seed" TEXT NULL,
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
    "recorded_at" TEXT NOT NULL, "seconds" REAL NULL,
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
INSERT INTO organisers VALUES ('01A29139-01CE-7D95-BC22-881610628D51', '0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 'simulated@example.org', 'SIMULATED@EXAMPLE.ORG', 0, 'AQAAAAIAAYagAAAAEODGxAEgzRnsiuhBRXfQAeHz/vRbheOc8qo2kmYwjR+G418Ly84b5M3g3fi2Hxq1aQ==', 'W7KA4262O6PCNJDZGOHYGCSMNY5QOKX3', 'd1e090c1-0385-4196-96dd-cf8455690a77', NULL, 0, 0, NULL, 1, 0, NULL, NULL);
INSERT INTO outbox VALUES (18, 'steelyard.v1.judgment-recorded', '{"surveyId":"01a29139-0566-748c-84e9-32244f612aac","expertId":"01a29139-0fc5-7cbe-8e23-1f7f063eef1a","judgmentId":"0162c24c-27c0-3923-15a7-05499260e55e","revision":1,"a":"01a29139-056c-73d1-9e15-d5854366346d","b":"01a29139-0572-737b-8bf7-67612801a18d","ratio":4,"recordedAt":"2026-12-20T02:12:56.952668+00:00","criterionId":null}', '2026-12-20 02:12:57.009089', NULL);
INSERT INTO suggestions VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 9, '[{"criterionId":null,"a":"01a29139-056c-73d1-9e15-d5854366346d","b":"01a29139-0572-737b-8bf7-67612801a18d","answers":0,"gain":0.5966621},{"criterionId":null,"a":"01a29139-056c-73d1-9e15-d5854366346d","b":"01a29139-0572-7d84-9c06-4fa5ba43d2ad","answers":1,"gain":0.21811894},{"criterionId":null,"a":"01a29139-0572-7d84-9c06-4fa5ba43d2ad","b":"01a29139-0572-737b-8bf7-67612801a18d","answers":1,"gain":0.11338624}]');
INSERT INTO suggestions VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 3, '[{"criterionId":"01a29139-1953-7409-98f6-24aad3a340ac","a":"01a29139-1949-7e49-9647-983629df172f","b":"01a29139-1949-795d-8aea-9c6c2a700053","answers":1,"gain":0.114216164}]');
INSERT INTO api_keys VALUES ('01A29139-04D7-7771-8D3B-850F485098B2', '01A29139-01CE-7D95-BC22-881610628D51', 'Simulated', '9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f', '2026-12-20 02:12:42.839659');
INSERT INTO surveys VALUES ('01A29139-0566-748C-84E9-32244F612AAC', '01A29139-01CE-7D95-BC22-881610628D51', 'A test', NULL, '[]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false}', 0, 1, NULL, 0, '{"credentials":["0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5","9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f"],"resultsLinkHash":"5d360518ea9c09845cbb359a8916297540fe402a8b9d671f62cb1324df53b6a3","admitsExperts":false}', NULL, '2026-12-20 02:12:42.981528', 2, NULL, NULL);
INSERT INTO surveys VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', '01A29139-01CE-7D95-BC22-881610628D51', 'Simulated hierarchy', NULL, '[{"id":"01a29139-1949-7f2f-a2a6-b54bdfa00ea0","name":"Simulated hierarchy","children":["01a29139-194d-765e-a902-5a0354c7f065","01a29139-1953-7409-98f6-24aad3a340ac"],"values":[1,1],"lowerIsBetter":false},{"id":"01a29139-194d-765e-a902-5a0354c7f065","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a29139-1953-7409-98f6-24aad3a340ac","name":"Taste","children":null,"values":null,"lowerIsBetter":false}]', '{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false}', 0, 1, NULL, 0, '{"credentials":["0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5","9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f"],"resultsLinkHash":null,"admitsExperts":false}', NULL, '2026-12-20 02:12:48.073652', 1, NULL, NULL);
INSERT INTO experts VALUES ('01A29139-0F16-7374-A48B-4A244523F214', '01A29139-0566-748C-84E9-32244F612AAC', 'Simulated 1', NULL, 2.0, 'Group', 0, 0, NULL, NULL, '2026-12-20 02:12:45.460815', 1, 4, '2026-12-20 02:12:46.386845', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', '01A29139-0566-748C-84E9-32244F612AAC', 'Simulated 2', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-20 02:12:45.635138', 1, 4, '2026-12-20 02:12:56.952668', NULL, NULL, NULL, NULL);
INSERT INTO experts VALUES ('01A29139-198C-7E8A-96E5-A36DBF635560', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 'Simulated 3', NULL, 1.0, NULL, 0, 0, NULL, NULL, '2026-12-20 02:12:48.140264', 1, 2, '2026-12-20 02:12:48.175269', NULL, NULL, NULL, NULL);
INSERT INTO items VALUES ('01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0566-748C-84E9-32244F612AAC', 0, 1, 'Tea', NULL, NULL);
INSERT INTO items VALUES ('01A29139-0572-737B-8BF7-67612801A18D', '01A29139-0566-748C-84E9-32244F612AAC', 0, 3, 'Water', NULL, NULL);
INSERT INTO items VALUES ('01A29139-0572-7D84-9C06-4FA5BA43D2AD', '01A29139-0566-748C-84E9-32244F612AAC', 0, 2, 'Café', NULL, NULL);
INSERT INTO items VALUES ('01A29139-1949-795D-8AEA-9C6C2A700053', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 0, 2, 'B', NULL, NULL);
INSERT INTO items VALUES ('01A29139-1949-7E49-9647-983629DF172F', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 0, 1, 'A', NULL, NULL);
INSERT INTO items VALUES ('01A29139-194D-765E-A902-5A0354C7F065', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 1, 4, 'Price', NULL, NULL);
INSERT INTO items VALUES ('01A29139-1953-7409-98F6-24AAD3A340AC', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 1, 5, 'Taste', NULL, NULL);
INSERT INTO memberships VALUES ('01A29139-0566-748C-84E9-32244F612AAC', '01A29139-01CE-7D95-BC22-881610628D51');
INSERT INTO memberships VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', '01A29139-01CE-7D95-BC22-881610628D51');
INSERT INTO answer_log VALUES ('01A29139-11B6-7574-8FB8-10CC421877A6', '01A29139-0566-748C-84E9-32244F612AAC', '01A29139-0F16-7374-A48B-4A244523F214', '296F41AA-9D28-4351-96F7-058E2FFE9605', 1, NULL, '01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0572-7D84-9C06-4FA5BA43D2AD', 2.0, NULL, 'first', '2026-12-20 02:12:46.123199', NULL);
INSERT INTO answer_log VALUES ('01A29139-1254-7BA9-8B6E-BE80DA096C8D', '01A29139-0566-748C-84E9-32244F612AAC', '01A29139-0F16-7374-A48B-4A244523F214', '4D4155DF-D281-1688-F624-667851276A90', 1, NULL, '01A29139-0572-737B-8BF7-67612801A18D', '01A29139-0572-7D84-9C06-4FA5BA43D2AD', 9.0, NULL, NULL, '2026-12-20 02:12:46.291922', NULL);
INSERT INTO answer_log VALUES ('01A29139-12B5-7E60-85A5-985875965A57', '01A29139-0566-748C-84E9-32244F612AAC', '01A29139-0F16-7374-A48B-4A244523F214', '4D4155DF-D281-1688-F624-667851276A90', 2, NULL, '01A29139-0572-7D84-9C06-4FA5BA43D2AD', '01A29139-0572-737B-8BF7-67612801A18D', 3.0, NULL, NULL, '2026-12-20 02:12:46.386845', NULL);
INSERT INTO answer_log VALUES ('01A29139-12DA-7B65-9386-D1114A2DF451', '01A29139-0566-748C-84E9-32244F612AAC', '01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', 'C281D487-93B0-F372-18B7-53B1A2F7989D', 1, NULL, '01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0572-7D84-9C06-4FA5BA43D2AD', 9.0, NULL, NULL, '2026-12-20 02:12:46.426568', NULL);
INSERT INTO answer_log VALUES ('01A29139-131F-7E8D-8473-D795FE0107EB', '01A29139-0566-748C-84E9-32244F612AAC', '01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', 'C281D487-93B0-F372-18B7-53B1A2F7989D', 2, NULL, '01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0572-7D84-9C06-4FA5BA43D2AD', NULL, NULL, NULL, '2026-12-20 02:12:46.488666', NULL);
INSERT INTO answer_log VALUES ('01A29139-19AF-72DA-87A6-925460CA1F4D', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', '01A29139-198C-7E8A-96E5-A36DBF635560', '1C13859F-24B6-90B0-859B-0EBDA52A7C32', 1, '01A29139-1953-7409-98F6-24AAD3A340AC', '01A29139-1949-7E49-9647-983629DF172F', '01A29139-1949-795D-8AEA-9C6C2A700053', 1.0, NULL, NULL, '2026-12-20 02:12:48.175269', NULL);
INSERT INTO answer_log VALUES ('01A29139-3C06-7186-839A-A5C2A4D9661F', '01A29139-0566-748C-84E9-32244F612AAC', '01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', '0162C24C-27C0-3923-15A7-05499260E55E', 1, NULL, '01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0572-737B-8BF7-67612801A18D', 4.0, NULL, NULL, '2026-12-20 02:12:56.952668', NULL);
INSERT INTO expert_links VALUES ('cc01112c1204984cc776224a4c522e0bcc96a198495e9429dff52399fc6dd8ad', '01A29139-0F16-7374-A48B-4A244523F214', '01A29139-0566-748C-84E9-32244F612AAC');
INSERT INTO expert_links VALUES ('a83492fcac8e863abc7fc5783b320f0a4a85501b33ae2f31945ada2f544c0a05', '01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', '01A29139-0566-748C-84E9-32244F612AAC');
INSERT INTO expert_links VALUES ('0bf5c0f11473d4a0eea4ac985e2180d1a0f49bfab6d2ca75906f344a15522336', '01A29139-198C-7E8A-96E5-A36DBF635560', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0');
INSERT INTO changes VALUES ('01A29139-062E-78A7-BB66-DC7B2A0BE8C6', '01A29139-0566-748C-84E9-32244F612AAC', '2026-12-20 02:12:43.180574', 'simulated@example.org', 'created', NULL, NULL, NULL, 'open', 0);
INSERT INTO changes VALUES ('01A29139-0F62-7ACB-B078-78BC22476805', '01A29139-0566-748C-84E9-32244F612AAC', '2026-12-20 02:12:45.538678', 'simulated@example.org', 'weight', NULL, '01A29139-0F16-7374-A48B-4A244523F214', NULL, '2', 0);
INSERT INTO changes VALUES ('01A29139-1966-79E9-B223-0ED0F60EF810', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', '2026-12-20 02:12:48.10203', 'simulated@example.org', 'created', NULL, NULL, NULL, 'open', 0);
INSERT INTO mail_states VALUES (1, NULL, 0, NULL, NULL);
