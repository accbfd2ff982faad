PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "experts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_experts" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "stamp" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    "group_name" TEXT NULL,
    "is_excluded" INTEGER NOT NULL,
    "is_erased" INTEGER NOT NULL
);
CREATE TABLE "judgments" (
    "id" TEXT NOT NULL CONSTRAINT "pk_judgments" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "stamp" INTEGER NOT NULL,
    "expert_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "ratio" REAL NULL
, "seconds" REAL NULL);
CREATE TABLE "stamps" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_stamps" PRIMARY KEY,
    "last" INTEGER NOT NULL
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "revision" INTEGER NOT NULL,
    "definition" TEXT NOT NULL,
    "solved_version" INTEGER NOT NULL
);
CREATE INDEX "ix_experts_survey_id_stamp" ON "experts" ("survey_id", "stamp");
CREATE INDEX "ix_judgments_survey_id_stamp" ON "judgments" ("survey_id", "stamp");
CREATE TABLE "waiting_parts" (
    "message_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "data" BLOB NOT NULL,
    "received_at" TEXT NOT NULL,
    CONSTRAINT "pk_waiting_parts" PRIMARY KEY ("message_id", "number")
);
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201712_Initial', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261219234547_AnswerTimes', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261220002700_WaitingParts', '10.0.15');
INSERT INTO experts VALUES ('01A29139-0F16-7374-A48B-4A244523F214', '01A29139-0566-748C-84E9-32244F612AAC', 4, 1, 2.0, 'Group', 0, 0);
INSERT INTO experts VALUES ('01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', '01A29139-0566-748C-84E9-32244F612AAC', 5, 1, 1.0, NULL, 0, 0);
INSERT INTO experts VALUES ('01A29139-198C-7E8A-96E5-A36DBF635560', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 2, 1, 1.0, NULL, 0, 0);
INSERT INTO judgments VALUES ('296F41AA-9D28-4351-96F7-058E2FFE9605', '01A29139-0566-748C-84E9-32244F612AAC', 6, '01A29139-0F16-7374-A48B-4A244523F214', 1, NULL, '01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0572-7D84-9C06-4FA5BA43D2AD', 2.0, NULL);
INSERT INTO judgments VALUES ('4D4155DF-D281-1688-F624-667851276A90', '01A29139-0566-748C-84E9-32244F612AAC', 7, '01A29139-0F16-7374-A48B-4A244523F214', 2, NULL, '01A29139-0572-7D84-9C06-4FA5BA43D2AD', '01A29139-0572-737B-8BF7-67612801A18D', 3.0, NULL);
INSERT INTO judgments VALUES ('C281D487-93B0-F372-18B7-53B1A2F7989D', '01A29139-0566-748C-84E9-32244F612AAC', 8, '01A29139-0FC5-7CBE-8E23-1F7F063EEF1A', 2, NULL, '01A29139-056C-73D1-9E15-D5854366346D', '01A29139-0572-7D84-9C06-4FA5BA43D2AD', NULL, NULL);
INSERT INTO judgments VALUES ('1C13859F-24B6-90B0-859B-0EBDA52A7C32', '01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 3, '01A29139-198C-7E8A-96E5-A36DBF635560', 1, '01A29139-1953-7409-98F6-24AAD3A340AC', '01A29139-1949-7E49-9647-983629DF172F', '01A29139-1949-795D-8AEA-9C6C2A700053', 1.0, NULL);
INSERT INTO stamps VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 8);
INSERT INTO stamps VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 3);
INSERT INTO surveys VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 2, '{"surveyId":"01a29139-0566-748c-84e9-32244f612aac","revision":2,"title":"A test","items":[{"id":"01a29139-056c-73d1-9e15-d5854366346d","name":"Tea"},{"id":"01a29139-0572-7d84-9c06-4fa5ba43d2ad","name":"Caf\u00E9"},{"id":"01a29139-0572-737b-8bf7-67612801a18d","name":"Water"}],"access":{"credentials":["0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5","9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f"],"resultsLinkHash":"5d360518ea9c09845cbb359a8916297540fe402a8b9d671f62cb1324df53b6a3","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false},"state":"open","hasOpenLink":false}', 9);
INSERT INTO surveys VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 1, '{"surveyId":"01a29139-1949-7f2f-a2a6-b54bdfa00ea0","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a29139-1949-7e49-9647-983629df172f","name":"A"},{"id":"01a29139-1949-795d-8aea-9c6c2a700053","name":"B"}],"access":{"credentials":["0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5","9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a29139-1949-7f2f-a2a6-b54bdfa00ea0","name":"Simulated hierarchy","children":["01a29139-194d-765e-a902-5a0354c7f065","01a29139-1953-7409-98f6-24aad3a340ac"],"values":[1,1],"lowerIsBetter":false},{"id":"01a29139-194d-765e-a902-5a0354c7f065","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a29139-1953-7409-98f6-24aad3a340ac","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false},"state":"open","hasOpenLink":false}', 0);
