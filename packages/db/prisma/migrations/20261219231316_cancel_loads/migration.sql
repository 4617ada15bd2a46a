-- AlterTable
ALTER TABLE "DataLoad" ADD COLUMN     "cancelledBy" TEXT;
